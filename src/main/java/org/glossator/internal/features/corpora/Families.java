package org.glossator.internal.features.corpora;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.features.expansion.paper.Segmentation;
import org.glossator.internal.features.expansion.paper.Segmenter;

/** Words grouped by their stems, with the affixes that they take. All of it is learnt from the words themselves. */
final class Families {
    /** Shorter stems are shared by chance, except where words are short too. */
    private static final int SHORTEST_STEM = 3;

    /** A stem that is only just long enough counts for this much. */
    private static final double SHORT_STEM = 0.05;

    /** The segmenter may cut too little or too much, so a word's other cuts at usual affixes share this weight. */
    private static final double OTHER_CUTS = 0.5;

    private final Map<String, Segmentation> segmented;
    private final Map<String, List<String>> byStem = new HashMap<>();
    private final Map<String, Double> weights = new HashMap<>();
    private final AffixRuns prefixes = new AffixRuns();
    private final AffixRuns suffixes = new AffixRuns();
    private final int shortestStem;

    /** A word in three pieces. */
    record Cut(String prefix, String stem, String suffix) {
        static Cut of(String word, int start, int end) {
            return new Cut(word.substring(0, start), word.substring(start, end), word.substring(end));
        }
    }

    /** A cut, with the chance that a new word is built just so. */
    record Building(Cut cut, double chance) {}

    /** The words come commonest first, and each family keeps that order. */
    Families(List<String> words) {
        segmented = Segmenter.segment(words);
        double meanLength = words.stream().mapToInt(Families::length).average().orElse(0);
        shortestStem = Math.min(SHORTEST_STEM, (int) Math.ceil(meanLength / 2));
        for (Segmentation parts : segmented.values()) {
            prefixes.learn(parts.prefixes());
            suffixes.learn(parts.suffixes());
        }
        for (String word : words) {
            String stem = cutOf(word).stem();
            if (length(stem) >= shortestStem) {
                join(word, stem, 1);
            }
            List<String> others = otherStems(word, stem);
            others.forEach(other -> join(word, other, OTHER_CUTS / others.size()));
        }
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private void join(String word, String stem, double weight) {
        byStem.computeIfAbsent(stem, unused -> new ArrayList<>()).add(word);
        weights.merge(stem, length(stem) == shortestStem ? weight * SHORT_STEM : weight, Double::sum);
    }

    private List<String> otherStems(String word, String stem) {
        List<String> found = new ArrayList<>();
        for (int start = 0; start < word.length(); start++) {
            boolean mayStart = prefixes.isUsual(word.substring(0, start));
            for (int end = start + 1; mayStart && end <= word.length(); end++) {
                String other = word.substring(start, end);
                if (length(other) > shortestStem && !other.equals(stem) && suffixes.isUsual(word.substring(end))) {
                    found.add(other);
                }
            }
        }
        return found.stream().distinct().toList();
    }

    /** Commonest first. */
    List<String> wordsOf(String stem) {
        return byStem.getOrDefault(stem, List.of());
    }

    /** The whole word is the stem of one that was not learnt from. */
    Cut cutOf(String word) {
        Segmentation parts = segmented.get(word);
        return parts == null ? new Cut("", word, "") : new Cut(parts.prefix(), parts.stem(), parts.suffix());
    }

    /** Every way to build the word from a known stem and known affixes, likeliest first. */
    List<Building> buildings(String word) {
        List<Building> found = new ArrayList<>();
        for (int start = 0; start < word.length() && !byStem.isEmpty(); start++) {
            double before = prefixes.chance(word.substring(0, start));
            for (int end = start + 1; before > 0 && end <= word.length(); end++) {
                Cut cut = Cut.of(word, start, end);
                double share = share(cut.stem());
                double chance = share > 0 ? before * share * suffixes.chance(cut.suffix()) : 0;
                if (chance > 0) {
                    found.add(new Building(cut, chance));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Building::chance).reversed());
        return found;
    }

    /** None for a string that serves mostly as an affix, since the words that have it are no family. */
    private double share(String stem) {
        boolean isAffix =
                prefixes.uses(stem) + suffixes.uses(stem) > wordsOf(stem).size();
        return isAffix ? 0 : weights.getOrDefault(stem, 0.0) / segmented.size();
    }
}
