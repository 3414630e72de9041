package org.glossator.internal.features.corpora;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What may stand on one side of a stem: a run of affixes that some word has, or else a new run of known affixes. */
final class AffixRuns {
    private static final int FEWEST_WORDS = 5;

    private final Map<String, Integer> runs = new HashMap<>();
    private final Map<String, Integer> affixes = new HashMap<>();
    private int words;
    private int uses;

    void learn(List<String> run) {
        runs.merge(String.join("", run), 1, Integer::sum);
        run.forEach(affix -> affixes.merge(affix, 1, Integer::sum));
        words++;
        uses += run.size();
    }

    /** Whether enough words have just this run for it to be no accident. */
    boolean isUsual(String run) {
        return run.isEmpty() || runs.getOrDefault(run, 0) >= FEWEST_WORDS;
    }

    int uses(String affix) {
        return affixes.getOrDefault(affix, 0);
    }

    /** With Witten-Bell smoothing; 0 for letters that no affixes spell. */
    double chance(String run) {
        return (runs.getOrDefault(run, 0) + runs.size() * chanceOfNew(run)) / (words + runs.size());
    }

    /** Affixes are drawn one by one until the run ends, summed over the ways to cut it. */
    private double chanceOfNew(String run) {
        double draws = uses + words;
        double[] upTo = new double[run.length() + 1];
        upTo[0] = 1;
        for (int start = 0; start < run.length(); start++) {
            for (int end = start + 1; upTo[start] > 0 && end <= run.length(); end++) {
                upTo[end] += upTo[start] * affixes.getOrDefault(run.substring(start, end), 0) / draws;
            }
        }
        return upTo[run.length()] * words / draws;
    }
}
