package org.glossator.internal.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOConsumer;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Runs the builds of this process, opens what they built, and knows how far each language is. */
final class Builds {
    /** A full disk or a lost network may pass, so what has failed is tried again. */
    private static final long PAUSE_NANOS = Duration.ofMinutes(1).toNanos();

    private final Indexer indexer;
    private final Shelf shelf;
    private final Consumer<String> progress;
    private final Map<String, Work> running = new ConcurrentHashMap<>();
    private final Map<String, Failure> failed = new ConcurrentHashMap<>();
    private final AtomicInteger changes = new AtomicInteger();

    /** A state as {@link Answers.LanguageStatus} has it. */
    record Work(String state, @Nullable String progress) {}

    private record Failure(Problem problem, String fingerprint, long at) {}

    Builds(Indexer indexer, Shelf shelf, Consumer<String> progress) {
        this.indexer = indexer;
        this.shelf = shelf;
        this.progress = progress;
    }

    /** Changes the sources; see {@link Indexer#revise}. */
    void revise(String language, Indexer.Change change, boolean thorough, Consumer<String> listener) {
        run(language, listener, report -> indexer.revise(language, change, thorough, report));
    }

    /** Opens the language's index if it is whole and up to date, and says whether it is. */
    boolean open(String language) {
        boolean isUsable = shelf.refresh(language);
        if (isUsable) {
            failed.remove(language);
        }
        return isUsable;
    }

    /** Builds an index that {@link #open} refused. A failure is returned, and remembered for a while. */
    Optional<Problem> rebuild(String language) {
        String fingerprint = indexer.store().fingerprint(language);
        try {
            if (!indexer.home().isReadOnly()) {
                run(language, progress, report -> indexer.update(language, report));
            } else if (!shelf.reconsider(language)) {
                throw Problem.failure(
                        "cannot index " + language + ": " + shelf.fault(language) + ", and the home is read-only");
            }
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError e) {
            Problem problem = e instanceof Problem known ? known : couldNotIndex(language, e);
            failed.put(language, new Failure(problem, fingerprint, System.nanoTime()));
            return Optional.of(problem);
        }
    }

    private void run(String language, Consumer<String> listener, IOConsumer<Consumer<String>> indexing) {
        try {
            indexing.accept(line -> {
                running.put(language, new Work("indexing", line));
                listener.accept(language + ": " + line);
            });
            shelf.reconsider(language);
            failed.remove(language);
            changes.incrementAndGet();
        } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
            throw couldNotIndex(language, e);
        } finally {
            running.remove(language);
        }
    }

    private static Problem couldNotIndex(String language, Throwable e) {
        String cause =
                e instanceof OutOfMemoryError ? "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g" : Causes.of(e);
        return Problem.failure("could not index " + language + ": " + cause, e);
    }

    /** Why the last rebuild failed, unless it is time for another. */
    Optional<Problem> recentFailure(String language) {
        return Optional.ofNullable(failed.get(language))
                .filter(failure -> System.nanoTime() - failure.at() < PAUSE_NANOS)
                .filter(failure -> failure.fingerprint().equals(indexer.store().fingerprint(language)))
                .map(Failure::problem);
    }

    Work state(String language) {
        Work now = running.get(language);
        if (now != null) {
            return now;
        }
        Failure failure = failed.get(language);
        if (failure != null) {
            return new Work("failed", failure.problem().getMessage());
        }
        return new Work(shelf.has(language) ? "ready" : "waiting", null);
    }

    /** How often this process has brought an index up to date. */
    int changes() {
        return changes.get();
    }
}
