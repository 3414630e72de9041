package org.glossator.internal.expansion.paper;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A letter trigram model of a text's distinct words. A context is two code points packed in a long. */
final class Trigrams {
    /** What stands before and after a word: no code point has this value. */
    static final int EDGE = Character.MAX_CODE_POINT + 1;

    private static final int BITS = 21;
    private static final long MASK = (1L << BITS) - 1;
    private static final double UNSEEN_COST = 12;
    static final long START = after(EDGE, EDGE);

    record Step(int letter, double cost) {}

    private final Map<Long, List<Step>> steps = new HashMap<>();
    private final Map<Long, Double> costs = new HashMap<>();

    Trigrams(Set<String> words) {
        Map<Long, Map<Integer, Integer>> counts = new HashMap<>();
        for (String word : words) {
            long context = START;
            for (int letter : word.codePoints().toArray()) {
                counts.computeIfAbsent(context, key -> new TreeMap<>()).merge(letter, 1, Integer::sum);
                context = after(context, letter);
            }
            counts.computeIfAbsent(context, key -> new TreeMap<>()).merge(EDGE, 1, Integer::sum);
        }
        counts.forEach((context, next) -> {
            double total = next.values().stream().mapToInt(Integer::intValue).sum();
            List<Step> sorted = next.entrySet().stream()
                    .map(entry -> new Step(entry.getKey(), Math.log(total / entry.getValue())))
                    .sorted(Comparator.comparingDouble(Step::cost))
                    .toList();
            steps.put(context, sorted);
            sorted.forEach(step -> costs.put(key(context, step.letter()), step.cost()));
        });
    }

    static long after(long context, int letter) {
        return ((context & MASK) << BITS) | letter;
    }

    /** An odd multiplier keeps keys distinct and spreads their hash codes. */
    private static long key(long context, int letter) {
        return ((context << BITS) | letter) * 0x9E3779B97F4A7C15L;
    }

    /** The letters seen after a context, likeliest first. */
    List<Step> steps(long context) {
        return steps.getOrDefault(context, List.of());
    }

    double cost(long context, int letter) {
        return costs.getOrDefault(key(context, letter), UNSEEN_COST);
    }

    double wordCost(String word) {
        long context = START;
        double cost = 0;
        for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
            cost += cost(context, word.codePointAt(at));
            context = after(context, word.codePointAt(at));
        }
        return cost + cost(context, EDGE);
    }

    /** The mean cost of the trigrams that lie across either end of the stem. */
    double seamCost(String word, int stemStart, int stemEnd) {
        long context = START;
        double cost = 0;
        int counted = 0;
        int previous = -1;
        int at = 0;
        while (at <= word.length()) {
            int letter = at < word.length() ? word.codePointAt(at) : EDGE;
            if (at == stemStart || at == stemEnd || previous == stemStart || previous == stemEnd) {
                cost += cost(context, letter);
                counted++;
            }
            context = after(context, letter);
            previous = at;
            at += Character.charCount(letter);
        }
        return cost / counted;
    }
}
