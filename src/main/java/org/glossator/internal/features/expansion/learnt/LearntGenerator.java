package org.glossator.internal.features.expansion.learnt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.glossator.internal.features.expansion.Generator;
import org.glossator.internal.features.expansion.NewWord;
import org.glossator.internal.util.TimeBudget;

/**
 * The default model: analogy at both ends of words, and letter models. It rehearses on part of the text, and weighs its
 * measures by which of its words then turn up in the rest.
 */
public final class LearntGenerator implements Generator {
    /** The text is cut into this many runs, and a rehearsal holds back every third. */
    private static final int RUNS = 12;

    private static final int FOLDS = 3;
    private static final int REHEARSALS = 2;

    /** A word counts once in so many tokens, since a name that fills one page has no more forms for it. */
    private static final int PAGE = 500;

    /** Only one in so many of the words that did not turn up is measured. */
    private static final int THINNING = 4;

    /** With fewer examples, fitted weights are worse than the rough score. */
    private static final int FEWEST_FOUND = 100;

    private static final int CANDIDATES_A_WORD = 30;
    private static final int CANDIDATES = 200_000;

    @Override
    public List<NewWord> generate(List<String> tokens, int top) {
        Map<String, Integer> counts = pages(tokens);
        int usual = (int) Math.min(CANDIDATES, (long) CANDIDATES_A_WORD * counts.size());
        List<float[]> found = new ArrayList<>();
        List<float[]> missing = new ArrayList<>();
        for (int fold = FOLDS - REHEARSALS; fold < FOLDS; fold++) {
            rehearse(tokens, fold, usual / 2, found, missing);
        }
        Candidates candidates = new Candidates(counts, Math.max(usual, 3 * top));
        ToDoubleFunction<String> logOdds = candidates::roughly;
        if (Math.min(found.size(), missing.size()) >= FEWEST_FOUND) {
            Weights weights = new Weights(found, missing);
            logOdds = word -> weights.logOdds(candidates.measures(word)) - Math.log(THINNING);
        }
        return likeliest(candidates.words(), logOdds, top);
    }

    private static List<NewWord> likeliest(List<String> words, ToDoubleFunction<String> logOdds, int top) {
        return words.parallelStream()
                .map(word -> new NewWord(word, 1 / (1 + Math.exp(-logOdds.applyAsDouble(word)))))
                .sorted(Comparator.comparingDouble(NewWord::score).reversed())
                .limit(top)
                .toList();
    }

    private static void rehearse(
            List<String> tokens, int fold, int wanted, List<float[]> found, List<float[]> missing) {
        List<String> kept = new ArrayList<>();
        Set<String> heldBack = new HashSet<>();
        for (int at = 0; at < tokens.size(); at++) {
            long run = (long) at * RUNS / tokens.size();
            (run % FOLDS == fold ? heldBack : kept).add(tokens.get(at));
        }
        Candidates candidates = new Candidates(pages(kept), wanted);
        List<String> words = candidates.words();
        for (int at = 0; at < words.size(); at++) {
            TimeBudget.check();
            if (heldBack.contains(words.get(at))) {
                found.add(candidates.measures(words.get(at)));
            } else if (at % THINNING == 0) {
                missing.add(candidates.measures(words.get(at)));
            }
        }
    }

    /** On how many pages each word stands. */
    private static Map<String, Integer> pages(List<String> tokens) {
        Map<String, Integer> pages = new HashMap<>();
        for (int from = 0; from < tokens.size(); from += PAGE) {
            for (String word : new HashSet<>(tokens.subList(from, Math.min(tokens.size(), from + PAGE)))) {
                pages.merge(word, 1, Integer::sum);
            }
        }
        return pages;
    }
}
