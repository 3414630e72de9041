package org.glossator.internal.features.expansion.paper;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A letter trigram model of a text's distinct words. A context is two code points packed in a long. */
final class Trigrams {
    /** What stands before and after a word: no code point has this value. */
    static final int EDGE = Character.MAX_CODE_POINT + 1;

    /** Stands for the forgotten letter of a shorter context. */
    private static final int ANY = EDGE + 1;

    /** Above every letter, and odd so that contexts differ in their hash codes. */
    private static final long BASE = 1_200_007;

    static final long START = after(EDGE, EDGE);
    private static final long NO_CONTEXT = after(ANY, ANY);

    /** The letters seen after one context. */
    private static final class Followers {
        final Map<Integer, Integer> counts = new LinkedHashMap<>();
        int total;
    }

    private final Map<Long, Followers> followers = new HashMap<>();
    private final Followers none = new Followers();

    Trigrams(Collection<String> words) {
        for (String word : words) {
            long context = START;
            for (int letter : word.codePoints().toArray()) {
                count(context, letter);
                context = after(context, letter);
            }
            count(context, EDGE);
        }
    }

    private void count(long context, int letter) {
        for (long known : new long[] {context, lastOnly(context), NO_CONTEXT}) {
            Followers seen = followers.computeIfAbsent(known, key -> new Followers());
            seen.counts.merge(letter, 1, Integer::sum);
            seen.total++;
        }
    }

    static long after(long context, int letter) {
        return context % BASE * BASE + letter;
    }

    private static long lastOnly(long context) {
        return ANY * BASE + context % BASE;
    }

    /** The context without its first letter if the two were never seen together, which changes no cost. */
    long shortened(long context) {
        return followers.containsKey(context) ? context : lastOnly(context);
    }

    Set<Integer> followersOfLast(long context) {
        return followers.getOrDefault(lastOnly(context), none).counts.keySet();
    }

    /** The negative logarithm of a letter's chance, smoothed by Witten and Bell's method. */
    double cost(long context, int letter) {
        double chance = smoothed(NO_CONTEXT, letter, 1.0 / BASE);
        chance = smoothed(lastOnly(context), letter, chance);
        return -Math.log(context == lastOnly(context) ? chance : smoothed(context, letter, chance));
    }

    private double smoothed(long context, int letter, double fallback) {
        Followers seen = followers.get(context);
        if (seen == null) {
            return fallback;
        }
        int kinds = seen.counts.size();
        return (seen.counts.getOrDefault(letter, 0) + kinds * fallback) / (seen.total + kinds);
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

    /** The cost of the trigrams that lie across the seams of the stem with its affixes. */
    double seamCost(String word, int stemStart, int stemEnd) {
        long context = START;
        double cost = 0;
        int previous = -1;
        int at = 0;
        while (at <= word.length()) {
            int letter = at < word.length() ? word.codePointAt(at) : EDGE;
            boolean afterPrefix = stemStart > 0 && (at == stemStart || previous == stemStart);
            boolean beginsSuffix = stemEnd < word.length() && (at == stemEnd || previous == stemEnd);
            if (afterPrefix || beginsSuffix) {
                cost += cost(context, letter);
            }
            context = after(context, letter);
            previous = at;
            at += Character.charCount(letter);
        }
        return cost;
    }

    /** The automaton of the seen trigrams alone, each at its unsmoothed cost. */
    State automaton() {
        Map<Long, State> states = new HashMap<>();
        State end = new State();
        followers.forEach((context, seen) -> {
            if (context / BASE == ANY) {
                return;
            }
            State from = states.computeIfAbsent(context, key -> new State());
            seen.counts.forEach((letter, count) -> {
                double cost = Math.log((double) seen.total / count);
                if (letter == EDGE) {
                    from.add("", cost, end);
                } else {
                    State to = states.computeIfAbsent(after(context, letter), key -> new State());
                    from.add(Character.toString(letter), cost, to);
                }
            });
        });
        return states.getOrDefault(START, end);
    }
}
