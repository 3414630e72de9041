package org.glossator.internal.features.expansion.paper;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** How rich a text's morphology is. Affixes are counted fused, and the empty one counts. */
public record Complexity(
        int prefixes, int stems, int suffixes, int affixes, long possibleWords, double affixPairsPerStem) {
    public static Complexity of(Map<String, Segmentation> words) {
        Set<String> prefixes = new HashSet<>();
        Set<String> stems = new HashSet<>();
        Set<String> suffixes = new HashSet<>();
        for (Segmentation word : words.values()) {
            prefixes.add(word.prefix());
            stems.add(word.stem());
            suffixes.add(word.suffix());
        }
        // Each distinct word is one distinct pair of affixes on its stem.
        double pairs = (double) words.size() / Math.max(1, stems.size());
        long possible = (long) prefixes.size() * stems.size() * suffixes.size();
        return new Complexity(
                prefixes.size(), stems.size(), suffixes.size(), prefixes.size() + suffixes.size(), possible, pairs);
    }
}
