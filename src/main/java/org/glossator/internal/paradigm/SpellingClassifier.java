package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Softmax regression from a word's hashed beginnings, endings, length and inner n-grams to one of a few classes. */
final class SpellingClassifier {
    private static final int LONGEST_ENDING = 9;
    private static final int LONGEST_BEGINNING = 6;
    private static final int LONGEST_GRAM = 4;
    private static final int MOST_ROWS = 1 << 16;
    private static final int EPOCHS = 4;
    private static final float RATE = 0.08f;
    private static final float NEGLIGIBLE = 2e-3f;

    private final int classes;
    private final int rows;
    private final float[] weights;

    /** The same words in the same order always give the same model. */
    SpellingClassifier(List<String> words, int[] labels, int classes) {
        this.classes = classes;
        rows = Math.min(MOST_ROWS, Integer.highestOneBit(words.size() + 64) * 4);
        weights = new float[rows * classes];
        int[][] examples = words.stream().map(this::features).toArray(int[][]::new);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, examples.length).boxed().toList());
        Random random = new Random(1);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(order, random);
            for (int example : order) {
                learn(examples[example], labels[example], RATE / (1 + epoch));
            }
        }
    }

    int size() {
        return weights.length;
    }

    float[] chances(String word) {
        return chances(features(word));
    }

    private void learn(int[] features, int label, float rate) {
        float[] errors = chances(features);
        errors[label] -= 1;
        for (int kind = 0; kind < classes; kind++) {
            if (Math.abs(errors[kind]) > NEGLIGIBLE) {
                for (int row : features) {
                    weights[row + kind] -= rate * errors[kind];
                }
            }
        }
    }

    private float[] chances(int[] features) {
        float[] scores = new float[classes];
        for (int row : features) {
            for (int kind = 0; kind < classes; kind++) {
                scores[kind] += weights[row + kind];
            }
        }
        float highest = scores[0];
        for (float score : scores) {
            highest = Math.max(highest, score);
        }
        float total = 0;
        for (int kind = 0; kind < classes; kind++) {
            scores[kind] = (float) Math.exp(scores[kind] - highest);
            total += scores[kind];
        }
        for (int kind = 0; kind < classes; kind++) {
            scores[kind] /= total;
        }
        return scores;
    }

    private int[] features(String word) {
        int length = word.length();
        int[] found = new int[2 + 2 * LONGEST_ENDING + LONGEST_BEGINNING + LONGEST_GRAM * length];
        int size = 0;
        found[size++] = row(0);
        found[size++] = row(extend(1, length));
        int hash = 2;
        for (int i = 1; i <= Math.min(length, LONGEST_ENDING); i++) {
            hash = extend(hash, word.charAt(length - i));
            found[size++] = row(hash);
            if (i <= LONGEST_GRAM + 1) {
                found[size++] = row(extend(hash, -1 - length / 2));
            }
        }
        hash = 3;
        for (int i = 0; i < Math.min(length, LONGEST_BEGINNING); i++) {
            hash = extend(hash, word.charAt(i));
            found[size++] = row(hash);
        }
        for (int start = 0; start < length; start++) {
            hash = extend(4, word.charAt(start));
            for (int at = start + 1; at < Math.min(length, start + LONGEST_GRAM); at++) {
                hash = extend(hash, word.charAt(at));
                found[size++] = row(hash);
            }
        }
        return Arrays.copyOf(found, size);
    }

    private static int extend(int hash, int value) {
        return Integer.rotateLeft(hash * 0x9E3779B1 + value, 13) * 0x85EBCA6B;
    }

    private int row(int hash) {
        return ((hash ^ (hash >>> 16)) & (rows - 1)) * classes;
    }
}
