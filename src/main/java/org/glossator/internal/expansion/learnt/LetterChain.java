package org.glossator.internal.expansion.learnt;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.lucene.internal.hppc.IntArrayList;
import org.apache.lucene.internal.hppc.LongIntHashMap;

/** A letter n-gram model with Kneser-Ney smoothing, as an automaton whose states are the n-grams seen. */
final class LetterChain {
    private static final char EDGE = 0;
    private static final int ROOT = 0;
    private static final float UNSEEN_COST = 12;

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

    /** Spells about {@code wanted} of the cheapest words, or every word that costs less than {@code ceiling}. */
    void spellCheapest(int wanted, double ceiling, Consumer<String> words) {
        List<Character> alphabet = IntStream.range(start + 1, costs.length)
                .filter(gram -> parents.get(gram) == ROOT)
                .boxed()
                .sorted(Comparator.comparingDouble(gram -> costs[gram]))
                .limit(100)
                .map(gram -> (char) letters.get(gram))
                .toList();
        int[] spelt = {0};
        double budget = 6;
        while (budget < ceiling && spelt[0] < wanted / 2) {
            spelt[0] = 0;
            spell(new StringBuilder(), start, budget, alphabet, word -> spelt[0]++);
            budget += 0.7;
        }
        spell(new StringBuilder(), start, budget, alphabet, words);
    }

    private void spell(StringBuilder word, int state, double budget, List<Character> alphabet, Consumer<String> words) {
        for (char letter : alphabet) {
            double left = budget;
            int context = state;
            int next = children.get(arc(context, letter));
            while (next == ROOT && context != ROOT && left > 0) {
                left -= backoffCosts[context];
                context = shorter.get(context);
                next = children.get(arc(context, letter));
            }
            left -= costs[next];
            if (left > 0 && letter == EDGE && !word.isEmpty()) {
                words.accept(word.toString());
            } else if (left > 0 && letter != EDGE && word.length() < 40) {
                spell(word.append(letter), next, left, alphabet, words);
                word.setLength(word.length() - 1);
            }
        }
    }
}
