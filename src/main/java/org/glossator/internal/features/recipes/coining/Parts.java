package org.glossator.internal.features.recipes.coining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.features.recipes.Stems;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;
import org.glossator.internal.search.LexemeQueries;
import org.glossator.internal.util.TimeBudget;

/** Finds the words of a language that may stand for an English meaning. It remembers them, so it serves one query. */
final class Parts {
    private static final int MOST_ENTRIES = 200;
    private static final int LEADING_GLOSSES = 4;
    private static final double RELATED = 0.15;
    private static final double LATER_GLOSS = 0.4;

    private final LexiconView index;
    private final Stems stems;
    private final Map<String, Boolean> isStem = new HashMap<>();
    private final Map<String, Map<String, Double>> direct = new HashMap<>();
    private final Map<String, Map<String, Double>> widened = new HashMap<>();
    private final Map<String, List<String>> glosses = new HashMap<>();

    Parts(LexiconView index) {
        this.index = index;
        this.stems = new Stems(index);
    }

    boolean mayBePart(String lemma) {
        return !lemma.isEmpty() && isStem.computeIfAbsent(lemma, stems::has);
    }

    /** Lemmas with this gloss, weighed by how central it is to them, and faintly the synonyms of those. */
    Map<String, Double> meaning(String gloss) {
        return widened.computeIfAbsent(gloss, unused -> {
            Map<String, Double> words = new HashMap<>(glossed(gloss));
            synonyms(gloss).forEach((other, nearness) -> glossed(other)
                    .forEach((word, weight) -> words.merge(word, RELATED * nearness * weight, Math::max)));
            return words;
        });
    }

    /** The other leading glosses of the words that have this one. */
    Map<String, Double> synonyms(String gloss) {
        Map<String, Double> others = new HashMap<>();
        glossed(gloss).forEach((word, weight) -> {
            List<String> all = glossesOf(word);
            all.stream()
                    .limit(LEADING_GLOSSES)
                    .filter(other -> !other.equals(gloss))
                    .forEach(other -> others.merge(other, weight / Math.sqrt(all.size()), Math::max));
        });
        return others;
    }

    /** The lemmas that are spelt so, in any case. */
    List<String> spelt(String word) {
        return index.withLemma(index.folding().key(word)).stream()
                .map(Lexeme::lemma)
                .distinct()
                .toList();
    }

    List<String> glossesOf(String lemma) {
        return glosses.computeIfAbsent(
                lemma, unused -> index.withLemma(index.folding().key(lemma)).stream()
                        .filter(lexeme -> lexeme.lemma().equals(lemma))
                        .flatMap(lexeme -> index.glosses(lexeme).stream())
                        .filter(gloss -> gloss.language().equals("en"))
                        .map(gloss -> Letters.lower(gloss.text()).replaceFirst("^to (?=.)", ""))
                        .distinct()
                        .toList());
    }

    private Map<String, Double> glossed(String gloss) {
        return direct.computeIfAbsent(gloss, unused -> {
            TimeBudget.check();
            Map<String, Double> words = new LinkedHashMap<>();
            collect(gloss, gloss, words);
            collect("to " + gloss, gloss, words);
            if (index.language().equals("en")) {
                spelt(gloss).forEach(word -> words.put(word, 1.0));
            }
            return words;
        });
    }

    private void collect(String term, String gloss, Map<String, Double> words) {
        new LexemeQueries(index)
                .withAll(Fields.MEANING, List.of(term), MOST_ENTRIES)
                .forEach(lexeme -> weigh(lexeme.lemma(), gloss, words));
    }

    private void weigh(String lemma, String gloss, Map<String, Double> words) {
        int place = lemma.contains(" ") ? -1 : glossesOf(lemma).indexOf(gloss);
        if (place >= 0) {
            words.put(lemma, Math.pow(1.0 + place, -LATER_GLOSS));
        }
    }
}
