package org.glossator.internal.features.expansion.learnt;

/** Finds the value that about so many of a stream of positive values reach, without keeping them. */
final class Threshold {
    /** Leaves a float's exponent and the first five bits of its fraction: steps of about 2%. */
    private static final int DROPPED_BITS = 18;

    private final int[] counts = new int[1 << (Float.SIZE - 1 - DROPPED_BITS)];

    void add(float value) {
        counts[Float.floatToIntBits(value) >> DROPPED_BITS]++;
    }

    float passedBy(int wanted) {
        int step = counts.length;
        long passed = 0;
        while (step > 0 && passed < wanted) {
            passed += counts[--step];
        }
        return Float.intBitsToFloat(step << DROPPED_BITS);
    }
}
