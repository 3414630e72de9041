package org.glossator.internal.app;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.glossator.internal.app.Admission.Timing;

/** Ways for time to pass that do not depend on the machine. */
public final class Timings {
    private static final long HOUR = Duration.ofHours(1).toNanos();

    /** Every request is quick, and none waits for a turn. */
    public static final Timing QUICK = new Timing(() -> () -> 0, () -> 0, Duration.ZERO);

    /** Every request that checks its budget fails its trial, and then has time enough. */
    public static final Timing SLOW = new Timing(Timings::racing, () -> 0, Duration.ZERO);

    /** Every request is out of time at its first check. */
    public static final Timing ENDLESS = new Timing(Timings::racing, racing(), Duration.ZERO);

    private Timings() {}

    /** An hour passes from one reading to the next. */
    private static LongSupplier racing() {
        AtomicLong now = new AtomicLong();
        return () -> now.addAndGet(HOUR);
    }
}
