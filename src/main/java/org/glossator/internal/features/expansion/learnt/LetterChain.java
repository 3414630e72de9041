package org.glossator.internal.features.expansion.learnt;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A letter n-gram model with Kneser-Ney smoothing, as an automaton whose states are the n-grams seen. */
final class LetterChain {
    private static final char EDGE = 0;
    private static final int ROOT = 0;
    private static final float UNSEEN_COST = 12;
    private static final double DEAREST_WORD = 25;
    private static final int LONGEST_WORD = 40;

    /** What a count of 0, 1, 2, and 3 or more gives up to the shorter context. */
    private static final double[] DISCOUNTS = {0, 0.8, 1.3, 1.7};

    private final LongIntHashMap children = new LongIntHashMap();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList shorter = new IntArrayList();
    private final IntArrayList letters = new IntArrayList();
    private final IntArrayList counts = new IntArrayList();
    private final int start;
    private final float[] costs;
    private final float[] backoffCosts;

    /** What a word costs in nats, and what its dearest letter does. */
    record Price(float total, float dearest) {}

    LetterChain(Collection<String> words, int order) {
        addState(ROOT, EDGE, ROOT);
        start = addState(ROOT, EDGE, ROOT);
        words.forEach(word -> learn(word, order));
        costs = new float[counts.size()];
        backoffCosts = new float[counts.size()];
        smooth();
    }

    private int addState(int parent, char letter, int suffix) {
        parents.add(parent);
        letters.add(letter);
        shorter.add(suffix);
        counts.add(0);
        return counts.size() - 1;
    }

    private static long arc(int state, char letter) {
        return (long) state << Character.SIZE | letter;
    }

    private void learn(String word, int order) {
        int[] contexts = new int[order + 1];
        contexts[1] = start;
        for (int at = 0; at <= word.length(); at++) {
            char letter = at < word.length() ? word.charAt(at) : EDGE;
            int gram = ROOT;
            for (int length = 0; length < Math.min(order, at + 2); length++) {
                int suffix = gram;
                gram = children.get(arc(contexts[length], letter));
                if (gram == ROOT) {
                    gram = addState(contexts[length], letter, suffix);
                    children.put(arc(contexts[length], letter), gram);
                    // A shorter n-gram counts the distinct letters before it, not its occurrences.
                    counts.buffer[suffix]++;
                }
                contexts[length] = suffix;
            }
            contexts[Math.min(order, at + 2)] = gram;
            counts.buffer[gram]++;
        }
    }

    private void smooth() {
        double[] totals = new double[costs.length];
        double[] spared = new double[costs.length];
        for (int gram = start + 1; gram < costs.length; gram++) {
            totals[parents.get(gram)] += counts.get(gram);
            spared[parents.get(gram)] += discount(gram);
        }
        costs[ROOT] = UNSEEN_COST;
        // States were numbered shortest first, so the shorter n-gram is always priced already.
        for (int gram = start + 1; gram < costs.length; gram++) {
            int context = parents.get(gram);
            double borrowed = spared[context] * Math.exp(-costs[shorter.get(gram)]);
            costs[gram] = (float) Math.log(totals[context] / (counts.get(gram) - discount(gram) + borrowed));
            backoffCosts[context] = (float) Math.log(totals[context] / spared[context]);
        }
    }

    private double discount(int gram) {
        return DISCOUNTS[Math.min(counts.get(gram), DISCOUNTS.length - 1)];
    }

    Price price(String word) {
        float total = 0;
        float dearest = 0;
        int state = start;
        for (int at = 0; at <= word.length(); at++) {
            char letter = at < word.length() ? word.charAt(at) : EDGE;
            float cost = 0;
            int next = children.get(arc(state, letter));
            while (next == ROOT && state != ROOT) {
                cost += backoffCosts[state];
                state = shorter.get(state);
                next = children.get(arc(state, letter));
            }
            cost += costs[next];
            total += cost;
            dearest = Math.max(dearest, cost);
            state = next;
        }
        return new Price(total, dearest);
    }

    /** Spells roughly the {@code wanted} cheapest words; fewer where the letters allow few. */
    List<String> cheapest(int wanted) {
        int[][] followers = new int[costs.length][];
        IntStream.range(start + 1, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(gram -> costs[gram]))
                .collect(Collectors.groupingBy(parents::get))
                .forEach((state, grams) ->
                        followers[state] = grams.stream().mapToInt(gram -> gram).toArray());
        List<String> words = new ArrayList<>();
        // One more nat buys up to e times the words.
        for (double budget = 5; budget < DEAREST_WORD && words.size() < wanted / 2; ) {
            budget += Math.min(3, Math.log(wanted / (words.size() + 1.0)));
            words.clear();
            spell(new StringBuilder(), start, budget, followers, words);
        }
        return words;
    }

    private void spell(StringBuilder word, int state, double budget, int[][] followers, List<String> words) {
        double left = budget;
        for (int context = state, longer = -1; longer != ROOT && left > 0; context = shorter.get(context)) {
            int[] grams = followers[context];
            for (int at = 0; grams != null && at < grams.length && costs[grams[at]] < left; at++) {
                char letter = (char) letters.get(grams[at]);
                if (longer >= 0 && children.containsKey(arc(longer, letter))) {
                    continue;
                }
                if (letter == EDGE) {
                    words.add(word.toString());
                } else if (word.length() < LONGEST_WORD) {
                    spell(word.append(letter), grams[at], left - costs[grams[at]], followers, words);
                    word.setLength(word.length() - 1);
                }
            }
            left -= backoffCosts[context];
            longer = context;
        }
    }
}
