package org.glossator.internal.analysis.compound;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;

/** Translates a compound part by part: Zeitungsregal is "newspaper shelf". */
final class LiteralGlosses {
    static final String SOURCE = "compounding";

    private static final int MOST_WORDS = 3;
    private static final Pattern ASIDES = Pattern.compile("\\([^)]*\\)|^to |\\b(sth|sb)\\.(/(sth|sb)\\.)?|[;,].*");

    /** Which gloss of the first part goes with which of the head, likeliest pair first. */
    private static final int[][] PAIRS = {{0, 0}, {0, 1}, {1, 0}, {0, 2}, {1, 1}};

    private LiteralGlosses() {}

    /** None when the head has no gloss. A first part with none stands for itself, as USB does. */
    static List<Gloss> of(Proposal first, Proposal head, String language) {
        List<Gloss> ofHead = head.glosses();
        if (ofHead.isEmpty()) {
            return List.of();
        }
        String target = ofHead.get(0).language();
        if (target.equals(language)) {
            // Definitions do not join into a phrase, but the parts themselves are words that the reader knows.
            String phrase = first.lemma() + " " + head.lemma();
            return List.of(new Gloss(phrase, target, SOURCE));
        }
        List<String> heads = brief(ofHead, target);
        List<String> firsts = brief(first.glosses(), target);
        firsts = firsts.isEmpty() ? List.of(first.lemma()) : firsts;
        List<Gloss> glosses = new ArrayList<>();
        for (int[] pair : PAIRS) {
            if (pair[0] < firsts.size() && pair[1] < heads.size()) {
                String text = phrase(firsts.get(pair[0]), heads.get(pair[1]), head, target.equals("en"));
                glosses.add(new Gloss(text, target, SOURCE));
            }
        }
        return glosses;
    }

    private static List<String> brief(List<Gloss> glosses, String language) {
        List<String> texts = glosses.stream()
                .filter(gloss -> gloss.language().equals(language))
                .map(gloss -> ASIDES.matcher(gloss.text()).replaceAll("").strip())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        List<String> brief = texts.stream()
                .filter(text -> text.split(" +", -1).length <= MOST_WORDS)
                .toList();
        return brief.isEmpty() ? texts.stream().limit(1).toList() : brief;
    }

    private static String phrase(String first, String last, Proposal head, boolean isEnglish) {
        if (first.endsWith(FirstPart.HYPHEN)) {
            return first + last;
        }
        if (isEnglish && head.pos() == Pos.VERB) {
            return last + " " + first;
        }
        boolean isActiveParticiple = "Part".equals(head.features().get("VerbForm"))
                && "Pres".equals(head.features().get("Tense"))
                && !"Pass".equals(head.features().get("Voice"));
        if (isEnglish && isActiveParticiple && !last.contains(" ") && !last.endsWith("ing")) {
            return first + "-" + last.replaceFirst("(?<=..[^e])e$", "") + "ing";
        }
        return first + " " + last;
    }
}
