package org.glossator.internal.store;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the swaps of anything that answers are drawn from. A cache entry is good while the count stays the same. */
public final class HomeVersion {
    private final AtomicLong swaps = new AtomicLong();

    /** To be read before the work that is cached, so that a swap meanwhile leaves the entry out of date. */
    public long get() {
        return swaps.get();
    }

    public void raise() {
        swaps.incrementAndGet();
    }
}
