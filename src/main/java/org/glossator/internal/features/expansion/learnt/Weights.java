package org.glossator.internal.features.expansion.learnt;

import java.util.List;
import java.util.Random;

/** Turns a word's measures into the log odds that it turns up: a linear model beside one small hidden layer. */
final class Weights {
    private static final int HIDDEN = 8;
    private static final int STEPS = 800_000;
    private static final float RATE = 0.005f;
    private static final float DECAY = 0.002f;

    /** Words that turned up are rare, so every eighth step takes one; {@link #prior} undoes that. */
    private static final int FOUND_EVERY = 8;

    private final double prior;
    private final int width;
    private final float[] means;
    private final float[] scales;

    /** A row for each hidden unit and a last one for the linear model, each ending in its bias. */
    private final float[][] rows;

    private final float[] outputs = new float[HIDDEN];

    /** Fits the weights to the measures of words that turned up and of words that did not. */
    Weights(List<float[]> found, List<float[]> missing) {
        prior = Math.log((FOUND_EVERY - 1.0) * found.size() / missing.size());
        width = missing.get(0).length;
        means = new float[width];
        scales = new float[width];
        standardise(missing);
        Random random = new Random(1);
        rows = new float[HIDDEN + 1][width + 1];
        for (int unit = 0; unit < HIDDEN; unit++) {
            outputs[unit] = (float) random.nextGaussian() / 10;
            for (int at = 0; at <= width; at++) {
                rows[unit][at] = (float) (random.nextGaussian() / Math.sqrt(width));
            }
        }
        List<float[]> yes = found.stream().map(this::standard).toList();
        List<float[]> no = missing.stream().map(this::standard).toList();
        for (int step = 0; step < STEPS; step++) {
            boolean turnedUp = step % FOUND_EVERY == 0;
            List<float[]> examples = turnedUp ? yes : no;
            learn(examples.get(random.nextInt(examples.size())), turnedUp, RATE * (STEPS - step) / STEPS);
        }
    }

    private void standardise(List<float[]> examples) {
        for (int at = 0; at < width; at++) {
            double sum = 0;
            double squares = 0;
            for (float[] example : examples) {
                sum += example[at];
                squares += example[at] * example[at];
            }
            double mean = sum / examples.size();
            means[at] = (float) mean;
            scales[at] = (float) (1 / Math.sqrt(Math.max(0, squares / examples.size() - mean * mean) + 0.01));
        }
    }

    private float[] standard(float[] measures) {
        float[] input = new float[width + 1];
        for (int at = 0; at < width; at++) {
            input[at] = (measures[at] - means[at]) * scales[at];
        }
        input[width] = 1;
        return input;
    }

    private void learn(float[] input, boolean turnedUp, float rate) {
        float[] hidden = new float[HIDDEN];
        float error = (float) ((turnedUp ? 1 : 0) - 1 / (1 + Math.exp(-forward(input, hidden))));
        for (int unit = 0; unit < HIDDEN; unit++) {
            move(rows[unit], input, hidden[unit] > 0 ? error * outputs[unit] : 0, rate);
            outputs[unit] += rate * (error * hidden[unit] - DECAY * outputs[unit]);
        }
        move(rows[HIDDEN], input, error, rate);
    }

    private static void move(float[] row, float[] input, float error, float rate) {
        for (int at = 0; at < row.length; at++) {
            row[at] += rate * (error * input[at] - DECAY * row[at]);
        }
    }

    private float forward(float[] input, float[] hidden) {
        float odds = dot(rows[HIDDEN], input);
        for (int unit = 0; unit < HIDDEN; unit++) {
            hidden[unit] = Math.max(0, dot(rows[unit], input));
            odds += hidden[unit] * outputs[unit];
        }
        return odds;
    }

    private static float dot(float[] row, float[] input) {
        float sum = 0;
        for (int at = 0; at < row.length; at++) {
            sum += row[at] * input[at];
        }
        return sum;
    }

    double logOdds(float[] measures) {
        return prior + forward(standard(measures), new float[HIDDEN]);
    }
}
