package org.glossator.internal.service;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.util.Problem;

/** A server's work in the background: takes up what other processes changed, checks files, and builds what is amiss. */
final class Upkeep implements AutoCloseable {
    private final Roster roster;
    private final Shelf shelf;
    private final Builds builds;
    private final Consumer<String> progress;
    private final Set<String> queued = ConcurrentHashMap.newKeySet();
    private final Map<String, String> lastSaid = new ConcurrentHashMap<>();
    private final ScheduledExecutorService builder = thread("indexer");
    private final ScheduledExecutorService watcher = thread("watcher");

    Upkeep(Roster roster, Shelf shelf, Builds builds, Consumer<String> progress) {
        this.roster = roster;
        this.shelf = shelf;
        this.builds = builds;
        this.progress = progress;
    }

    /** The check is run each second for every open language. */
    @SuppressWarnings("FutureReturnValueIgnored") // The watch reports its own faults.
    void start(List<String> toWarmUp, Consumer<String> check) {
        takeUpChanges();
        toWarmUp.forEach(language -> later(() -> warmUp(language)));
        watcher.scheduleWithFixedDelay(() -> watch(check), 1, 1, TimeUnit.SECONDS);
    }

    private void watch(Consumer<String> check) {
        try {
            shelf.verify(Occasion.LEISURE);
            takeUpChanges();
            roster.codes().stream().filter(shelf::has).forEach(check);
        } catch (RuntimeException | InternalError | OutOfMemoryError e) {
            // What is open goes on answering, and an exception would end the watch.
            sayOnce("", e instanceof Problem ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    /** After a change by this process, which stands even if the rest of the home cannot be read. */
    void takeUpNow() {
        try {
            takeUpChanges();
        } catch (Problem e) {
            sayOnce("", e.getMessage());
        }
    }

    private void takeUpChanges() {
        roster.keep(language -> {
            if (!builds.open(language)
                    && !builds.state(language).state().equals("indexing")
                    && builds.recentFailure(language).isEmpty()
                    && queued.add(language)) {
                later(() -> rebuild(language));
            }
        });
    }

    private void rebuild(String language) {
        try {
            sayOnce(language, builds.rebuild(language).map(Problem::getMessage).orElse(language + ": ready"));
        } finally {
            queued.remove(language);
        }
    }

    private void sayOnce(String topic, String line) {
        if (!builder.isShutdown() && !line.equals(lastSaid.put(topic, line))) {
            progress.accept(line);
        }
    }

    /** Explaining an unknown word loads all that is read on first use, so the first reader need not wait for it. */
    private void warmUp(String language) {
        try (OpenLanguage open = shelf.borrow(language)) {
            if (open != null) {
                open.explainer.get().cost("qqqq");
            }
        }
    }

    /** Runs the task after the builds that are waiting, unless the server stops first. */
    void later(Runnable task) {
        builder.execute(task);
    }

    boolean hasQueue() {
        return !queued.isEmpty();
    }

    /** It has no thread until it is given a task. */
    private static ScheduledExecutorService thread(String name) {
        ThreadFactory daemons = task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
        return new ScheduledThreadPoolExecutor(1, daemons, new ThreadPoolExecutor.DiscardPolicy());
    }

    @Override
    public void close() {
        builder.shutdownNow();
        watcher.shutdownNow();
        try {
            // So that nothing is written to a home that has been closed.
            builder.awaitTermination(2, TimeUnit.SECONDS);
            watcher.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
