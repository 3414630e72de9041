package org.glossator.internal.tagging.trained;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Rewrite;
import org.glossator.internal.tagging.trained.Vocabulary.Use;

/** The corpus's lemma for a form that it had; for others, a vote of rewrite rules by tag and ending and the lexicon. */
final class Lemmatiser {
    private static final int LONGEST_ENDING = 7;
    private static final double KNOWN_LEMMA = 0.8;
    private static final double LEXICON = 1.2;

    private final List<Label> labels;
    private final Map<String, Tally<String>> seen = new HashMap<>();
    private final Map<String, Tally<Rewrite>> rules = new HashMap<>();
    private final Set<String> lemmas = new HashSet<>();

    /** How often a lexicon's reading gave the corpus's lemma, and how often a lemma kept or gained a capital. */
    private final Map<String, Tally<Boolean>> habits = new HashMap<>();

    Lemmatiser(Vocabulary vocabulary) {
        labels = vocabulary.labels();
        for (Use use : vocabulary.uses()) {
            if (!use.lemma().isEmpty()) {
                learn(use, vocabulary.hintsOf(use.form()));
            }
        }
    }

    boolean isTrained() {
        return !lemmas.isEmpty();
    }

    private void learn(Use use, List<Hint> hints) {
        String form = Hint.lower(use.form());
        String lemma = Hint.lower(use.lemma());
        String head = labels.get(use.label()).head();
        for (String key : List.of(use.label() + "W" + use.form(), use.label() + "w" + form)) {
            seen.computeIfAbsent(key, unused -> new Tally<>()).add(use.lemma(), use.count());
        }
        lemmas.add(head + " " + lemma);
        Rewrite rule = Rewrite.between(lemma, form);
        for (int length = 0; length <= Math.min(LONGEST_ENDING, form.length()); length++) {
            rules.computeIfAbsent(use.label() + " " + WordType.ending(form, length), unused -> new Tally<>())
                    .add(rule, 1);
        }
        hints.forEach(
                hint -> note(use.label() + "g" + hint.grammar(), hint.lemma().equals(lemma)));
        if (!form.equals(use.form())) {
            note(use.label() + "capital", !lemma.equals(use.lemma()));
        }
    }

    private void note(String habit, boolean held) {
        habits.computeIfAbsent(habit, unused -> new Tally<>()).add(held, 1);
    }

    private double strength(String habit) {
        Tally<Boolean> tally = habits.get(habit);
        return tally == null ? 0.1 : (tally.count(true) + 0.1) / (tally.total() + 1);
    }

    String lemma(String written, int label, List<Hint> hints) {
        String form = Hint.lower(written);
        Tally<String> known = seen.getOrDefault(label + "W" + written, seen.get(label + "w" + form));
        if (known != null) {
            return known.commonest();
        }
        Map<String, Double> votes = byRules(form, label);
        Map<String, Double> trust = new LinkedHashMap<>();
        hints.forEach(hint -> trust.merge(
                hint.lemma(), strength(label + "g" + hint.grammar()) * (hint.listed() ? LEXICON : 0.3), Math::max));
        trust.forEach((lemma, vote) -> votes.merge(lemma, vote, Double::sum));
        String head = labels.get(label).head();
        votes.replaceAll((lemma, vote) ->
                lemmas.contains(head + " " + lemma) ? vote + Math.min(KNOWN_LEMMA, 0.2 + 10 * vote) : vote);
        String best = votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(form);
        return strength(label + "capital") > 0.5 ? inCaseOf(written, best) : best;
    }

    /** Each longer ending takes over from the shorter ones, as far as its examples allow. */
    private Map<String, Double> byRules(String form, int label) {
        Map<String, Double> votes = new LinkedHashMap<>(Map.of(form, 0.2));
        for (int length = 0; length <= Math.min(LONGEST_ENDING, form.length()); length++) {
            Tally<Rewrite> tally = rules.get(label + " " + WordType.ending(form, length));
            if (tally == null) {
                break;
            }
            double weight = tally.total() / (tally.total() + 1.5);
            votes.replaceAll((lemma, vote) -> vote * (1 - weight));
            for (Rewrite rule : tally.things()) {
                String lemma = rule.undo(form);
                if (lemma != null && !lemma.isEmpty()) {
                    votes.merge(lemma, weight * tally.share(rule), Double::sum);
                }
            }
        }
        return votes;
    }

    /** The lemma, written as the form is for as long as they run together. */
    private static String inCaseOf(String written, String lemma) {
        int shared = 0;
        while (shared < Math.min(written.length(), lemma.length())
                && Character.toLowerCase(written.charAt(shared)) == lemma.charAt(shared)) {
            shared++;
        }
        return written.substring(0, shared) + lemma.substring(shared);
    }
}
