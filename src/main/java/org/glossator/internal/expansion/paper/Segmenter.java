package org.glossator.internal.expansion.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Splits words with no supervision, by shortest description: a morph that other words use costs a reference to it,
 * and a new one costs its spelling too. Each distinct word counts once.
 */
public final class Segmenter {
    /** A letter with its marks and joiners, so that no cut can part them. */
    private static final Pattern LETTER = Pattern.compile("\\X[\\p{M}\\u200C\\u200D]*");

    private static final int ROUNDS = 4;
    private static final int LONGEST_SPLIT_WORD = 48;
    private static final int FEWEST_AFFIX_USES = 3;

    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<String, Integer> letterCounts = new HashMap<>();
    private int totalUses;
    private int totalLetters;
    private double endCost;

    private Segmenter() {}

    /** The segmentation of each distinct token, in the order of their code units. */
    public static Map<String, Segmentation> segment(List<String> tokens) {
        Set<String> words = new TreeSet<>(new HashSet<>(tokens));
        words.remove("");
        return new Segmenter().learn(words);
    }

    private Map<String, Segmentation> learn(Set<String> words) {
        Map<String, List<String>> morphs = new LinkedHashMap<>();
        for (String word : words) {
            for (String letter : letters(word)) {
                letterCounts.merge(letter, 1, Integer::sum);
                totalLetters++;
            }
            morphs.put(word, List.of(word));
            count(List.of(word), 1);
        }
        endCost = Math.log(1 + (double) totalLetters / Math.max(1, words.size()));
        for (int round = 0; round < ROUNDS; round++) {
            morphs.replaceAll((word, old) -> {
                count(old, -1);
                List<String> parts = cheapestSplit(word);
                count(parts, 1);
                return parts;
            });
        }
        Map<String, Segmentation> result = new LinkedHashMap<>();
        morphs.forEach((word, parts) -> result.put(word, label(parts)));
        return result;
    }

    private static List<String> letters(String word) {
        return LETTER.matcher(word).results().map(MatchResult::group).toList();
    }

    private void count(List<String> morphs, int change) {
        morphs.forEach(morph -> uses.merge(morph, change, Integer::sum));
        totalUses += change * morphs.size();
    }

    private List<String> cheapestSplit(String word) {
        List<String> letters = letters(word);
        int size = letters.size();
        if (size > LONGEST_SPLIT_WORD) {
            return List.of(word);
        }
        int[] offset = new int[size + 1];
        double[] spelling = new double[size + 1];
        double[] best = new double[size + 1];
        int[] from = new int[size + 1];
        double reference = Math.log(totalUses + 1.0);
        for (int end = 1; end <= size; end++) {
            String letter = letters.get(end - 1);
            offset[end] = offset[end - 1] + letter.length();
            spelling[end] = spelling[end - 1] + Math.log((double) totalLetters / letterCounts.getOrDefault(letter, 1));
            best[end] = Double.POSITIVE_INFINITY;
            for (int start = 0; start < end; start++) {
                int used = uses.getOrDefault(word.substring(offset[start], offset[end]), 0);
                double cost = best[start]
                        + reference
                        + (used > 0 ? -Math.log(used) : spelling[end] - spelling[start] + endCost);
                if (cost < best[end]) {
                    best[end] = cost;
                    from[end] = start;
                }
            }
        }
        List<String> parts = new ArrayList<>();
        for (int end = size; end > 0; end = from[end]) {
            parts.add(0, word.substring(offset[from[end]], offset[end]));
        }
        return parts;
    }

    /** The stem is the morph with the fewest uses for its length, and reaches over any too rare to be an affix. */
    private Segmentation label(List<String> parts) {
        int first = parts.indexOf(Collections.min(
                parts, Comparator.comparingDouble(part -> uses.getOrDefault(part, 0) / Math.pow(part.length(), 2))));
        int last = first;
        for (int i = 0; i < parts.size(); i++) {
            if (uses.getOrDefault(parts.get(i), 0) < FEWEST_AFFIX_USES) {
                first = Math.min(first, i);
                last = Math.max(last, i);
            }
        }
        return new Segmentation(
                List.copyOf(parts.subList(0, first)),
                String.join("", parts.subList(first, last + 1)),
                List.copyOf(parts.subList(last + 1, parts.size())));
    }
}
