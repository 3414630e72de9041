package org.glossator.internal.app;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;

/**
 * Decides when the requests of all servers on one home are worked on. What a word costs cannot be told by looking at
 * it, so a request is tried at once, and if it proves slow it begins again when its turn comes.
 */
public final class Admission {
    private static final Duration TRIAL = Duration.ofMillis(40);

    private final Map<Workload, Semaphore> places = new EnumMap<>(Workload.class);
    private final Map<Workload, Semaphore> turns = new EnumMap<>(Workload.class);
    private volatile Timing timing = Timing.REAL;

    /** The clocks of trials and of budgets, in nanoseconds, and how long a turn is waited for. */
    public record Timing(Supplier<LongSupplier> trial, LongSupplier budget, Duration longestWait) {
        public static final Timing REAL = new Timing(ProcessorClock::new, System::nanoTime, Duration.ofSeconds(30));
    }

    /** Answers a request. */
    @FunctionalInterface
    public interface Work<E extends Exception> {
        void run() throws E;
    }

    Admission() {
        for (Workload workload : Workload.values()) {
            places.put(workload, new Semaphore(workload.places));
            turns.put(workload, new Semaphore(workload.turns, true));
        }
    }

    /** Lets a test decide how time passes. */
    public void use(Timing other) {
        timing = other;
    }

    /** Takes a place or refuses at once. The result gives the place up, and is to be run once. */
    public Runnable admit(Workload workload) {
        Semaphore free = of(places, workload);
        if (!free.tryAcquire()) {
            throw busy(workload, "it takes " + workload.places + " at a time");
        }
        return free::release;
    }

    /** For work that is mostly quick, and that changes nothing before its last check of the budget. */
    public <E extends Exception> void answer(Work<E> work) throws E {
        if (!finishesQuickly(work)) {
            Runnable leave = admit(Workload.SEARCH);
            try {
                inTurn(Workload.SEARCH, work);
            } finally {
                leave.run();
            }
        }
    }

    /** Does the work without a turn; false if it was broken off as too slow for that. */
    public <E extends Exception> boolean finishesQuickly(Work<E> work) throws E {
        TimeBudget trial = TimeBudget.trial(TRIAL, timing.trial().get());
        try (trial) {
            work.run();
            return true;
        } catch (TimeBudget.Spent slow) {
            return false;
        }
    }

    /** Waits for a turn, and does the work within its budget. */
    public <E extends Exception> void inTurn(Workload workload, Work<E> work) throws E {
        if (workload.turns == 0) {
            work.run();
            return;
        }
        Semaphore free = of(turns, workload);
        Duration wait = timing.longestWait();
        if (!acquire(free, wait)) {
            throw busy(workload, "this one had no turn in " + wait.toSeconds() + " s");
        }
        TimeBudget budget = TimeBudget.start(workload.budget, timing.budget());
        try (budget) {
            work.run();
        } finally {
            free.release();
        }
    }

    private static boolean acquire(Semaphore free, Duration wait) {
        try {
            return free.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static Semaphore of(Map<Workload, Semaphore> all, Workload workload) {
        return Objects.requireNonNull(all.get(workload));
    }

    private static Problem busy(Workload workload, String limit) {
        return Problem.notReady(
                "the server is busy with other " + workload.label + ": " + limit + "; try again shortly");
    }
}
