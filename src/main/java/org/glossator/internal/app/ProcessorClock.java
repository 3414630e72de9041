package org.glossator.internal.app;

import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/**
 * The processor time of one request on one thread, so that it is not thought slow for having waited on a busy machine.
 * Reading that takes a system call, so the clock moves in steps, and most requests end before the first.
 */
final class ProcessorClock implements LongSupplier {
    private static final long UNCOUNTED_NANOS = 5_000_000;

    private long read = System.nanoTime();
    private boolean runs;
    private long first;
    private long counted;

    @Override
    public long getAsLong() {
        long now = System.nanoTime();
        if (now - read >= UNCOUNTED_NANOS) {
            read = now;
            long used = used();
            first = runs ? first : used;
            runs = true;
            counted = used - first;
        }
        return counted;
    }

    private static long used() {
        return ManagementFactory.getThreadMXBean().isCurrentThreadCpuTimeSupported()
                ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                : System.nanoTime();
    }
}
