package org.glossator.internal.app;

import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/**
 * The processor time of one request on one thread, so that it is not thought slow for having waited on a busy machine.
 * Reading that takes a system call, so the clock stands still for the first moments, in which most requests end.
 */
final class ProcessorClock implements LongSupplier {
    private static final long UNCOUNTED_NANOS = 5_000_000;

    private final long made = System.nanoTime();
    private boolean runs;
    private long first;

    @Override
    public long getAsLong() {
        if (!runs) {
            if (System.nanoTime() - made < UNCOUNTED_NANOS) {
                return 0;
            }
            runs = true;
            first = used();
        }
        return used() - first;
    }

    private static long used() {
        return ManagementFactory.getThreadMXBean().isCurrentThreadCpuTimeSupported()
                ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                : System.nanoTime();
    }
}
