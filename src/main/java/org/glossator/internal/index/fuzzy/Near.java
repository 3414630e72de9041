package org.glossator.internal.index.fuzzy;

import java.util.Comparator;

/** A key of the index, its distance from a query, and its cost in nats. */
public record Near(String key, int distance, double cost) {
    public static final Comparator<Near> NEAREST_AND_COMMONEST = Comparator.comparingInt(Near::distance)
            .thenComparingDouble(Near::cost)
            .thenComparing(Near::key);
}
