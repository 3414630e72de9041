package org.glossator.internal.cli.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Does tasks on every core, and hands on their results in the order of the tasks, on the caller's thread. */
final class InOrder<T> implements AutoCloseable {
    private static final int MOST_PENDING = 64;

    /** The first tasks load what all need, so other threads would only wait. */
    private static final int DONE_ALONE = 16;

    private final ExecutorService threads =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
    private final Consumer<T> results;
    private long added;

    InOrder(Consumer<T> results) {
        this.results = results;
    }

    void add(Supplier<T> task) {
        if (added++ < DONE_ALONE) {
            results.accept(task.get());
            return;
        }
        pending.add(CompletableFuture.supplyAsync(task, threads));
        if (pending.size() == MOST_PENDING) {
            // Waiting for half of them at once wakes this thread seldom.
            handOn(MOST_PENDING / 2);
        }
    }

    /** Waits for every task so far. A task's failure is thrown when its turn comes. */
    void drain() {
        handOn(pending.size());
    }

    private void handOn(int count) {
        try {
            CompletableFuture.allOf(pending.stream().limit(count).toArray(CompletableFuture[]::new))
                    .exceptionally(thrownBelow -> null)
                    .join();
            for (int left = count; left > 0; left--) {
                results.accept(pending.remove().join());
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Drops the tasks that have not begun, and lets the others end before what they read is closed. */
    @Override
    public void close() {
        pending.forEach(task -> task.cancel(false));
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
