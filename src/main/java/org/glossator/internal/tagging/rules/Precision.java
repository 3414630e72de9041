package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glossator.internal.model.Features;
import org.glossator.internal.tagging.Reading;

/** Counts, over sentences whose tags are known, how often each rule fires and how often it does harm. */
public final class Precision {
    private static final int MISTAKES_KEPT = 5;
    private static final int CONTEXT = 3;
    private static final int RIGHT_CLASS = 4;
    private static final int RIGHT_LEMMA = 2;

    private final RuleTagger tagger;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private boolean hasGold;

    /** A token as a gold file has it; {@code _} is a lemma or a part of speech that it does not give. */
    public record Gold(String form, String lemma, String upos, Features features) {}

    /** A firing is judged if the gold part of speech was at stake, and is right if it left the best reading no worse. */
    public record Score(String rule, int firings, int judged, int right, List<String> mistakes) {}

    private static final class Tally {
        int firings;
        int judged;
        int right;
        final List<String> mistakes = new ArrayList<>();
    }

    public Precision(RuleTagger tagger) {
        this.tagger = tagger;
        tagger.rules().forEach(rule -> tallies.put(rule.name(), new Tally()));
    }

    public void add(List<Gold> sentence) {
        List<String> forms = sentence.stream().map(Gold::form).toList();
        hasGold = hasGold || sentence.stream().anyMatch(gold -> !gold.upos().equals("_"));
        tagger.watch(forms, (rule, at, before, after) -> {
            Tally tally = Objects.requireNonNull(tallies.get(rule.name()));
            Gold gold = sentence.get(at);
            // A retagging answers only for the readings that it rewrote.
            boolean retags = rule.change() != null;
            int was = bestFit(retags ? without(before, after) : before, gold);
            int now = bestFit(retags ? without(after, before) : after, gold);
            tally.firings++;
            if (Math.max(was, now) >= RIGHT_CLASS) {
                tally.judged++;
                if (now >= was) {
                    tally.right++;
                } else if (tally.mistakes.size() < MISTAKES_KEPT) {
                    tally.mistakes.add(shown(forms, at, gold));
                }
            }
        });
    }

    public boolean hasGold() {
        return hasGold;
    }

    /** In the order of the rules. */
    public List<Score> scores() {
        List<Score> scores = new ArrayList<>();
        tallies.forEach((name, tally) ->
                scores.add(new Score(name, tally.firings, tally.judged, tally.right, List.copyOf(tally.mistakes))));
        return scores;
    }

    private static List<Reading> without(List<Reading> these, List<Reading> those) {
        return these.stream().filter(reading -> !those.contains(reading)).toList();
    }

    private static int bestFit(List<Reading> readings, Gold gold) {
        return readings.stream()
                .filter(reading -> String.valueOf(reading.upos()).equals(gold.upos()))
                .mapToInt(reading -> RIGHT_CLASS
                        + (reading.lemma().equalsIgnoreCase(gold.lemma()) ? RIGHT_LEMMA : 0)
                        + (reading.features().agreesWith(gold.features()) ? 1 : 0))
                .max()
                .orElse(0);
    }

    private static String shown(List<String> forms, int at, Gold gold) {
        List<String> words = new ArrayList<>(forms.subList(Math.max(0, at - CONTEXT), at));
        words.add(("[" + gold.form() + " " + gold.lemma() + " " + gold.upos() + " " + gold.features()).strip() + "]");
        words.addAll(forms.subList(at + 1, Math.min(forms.size(), at + 1 + CONTEXT)));
        return String.join(" ", words);
    }
}
