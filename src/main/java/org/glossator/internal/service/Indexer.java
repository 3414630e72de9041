package org.glossator.internal.service;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.glossator.internal.index.About;
import org.glossator.internal.index.About.Contribution;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.IndexFiles;
import org.glossator.internal.util.Causes;

/** Keeps each language's index in step with its sources. Every change is made under the language's lock. */
record Indexer(Home home, SourceStore store) {

    /** A change to a language's sources. */
    interface Change {
        void make() throws IOException;
    }

    Optional<Path> current(String language) throws IOException {
        return generations(language).current();
    }

    private Generations generations(String language) {
        return new Generations(home.index(language));
    }

    Checksums checksums(Path generation) {
        return new Checksums(generation, generation, !home.isReadOnly());
    }

    /** Builds the index unless it is whole and up to date. */
    void update(String language, Consumer<String> progress) throws IOException {
        Closeable lock = home.lock(language);
        try (lock) {
            // Whoever held the lock may have undone the language's first import.
            if (store.languages().contains(language)) {
                bringUpToDate(language, false, progress);
                store.sources(language).sweep();
            }
        }
    }

    /**
     * Makes the change and brings the index up to date, or else undoes the change.
     *
     * @param thorough also builds again an index that lacks a source
     */
    void revise(String language, Change change, boolean thorough, Consumer<String> progress) throws IOException {
        Closeable lock = home.lock(language);
        List<IOException> tooLateToUndo = new ArrayList<>();
        try (lock) {
            Optional<Path> before = current(language);
            store.sources(language).allOrNothing(() -> {
                change.make();
                try {
                    bringUpToDate(language, thorough, progress);
                } catch (IOException e) {
                    if (current(language).equals(before)) {
                        throw e;
                    }
                    // The new index is in, and only the last sync failed; the sources must go on fitting it.
                    tooLateToUndo.add(e);
                }
            });
        }
        if (!tooLateToUndo.isEmpty()) {
            throw tooLateToUndo.get(0);
        }
    }

    private void bringUpToDate(String language, boolean thorough, Consumer<String> progress) throws IOException {
        if (about(language, progress)
                .filter(about -> isCurrent(about) && (about.isComplete() || !thorough))
                .isEmpty()) {
            build(language, progress);
        } else {
            generations(language).sweep();
        }
    }

    boolean isCurrent(About about) {
        return about.fingerprint().equals(store.fingerprint(about.language()));
    }

    private Optional<About> about(String language, Consumer<String> progress) throws IOException {
        Optional<Path> generation = current(language);
        if (generation.isEmpty()) {
            return Optional.empty();
        }
        try (LexiconView index = open(generation.get(), checksums(generation.get()), Occasion.FAULT)) {
            return Optional.of(index.about());
        } catch (IOException unusable) {
            progress.accept(fault(unusable) + ": building it again");
            return Optional.empty();
        }
    }

    static LexiconView open(Path generation, Checksums checksums, Occasion occasion) throws IOException {
        checksums.verify(occasion);
        // Lucene would make a folder that it misses, even in a read-only home.
        if (!Files.isDirectory(generation.resolve(IndexFiles.MODELS))) {
            throw new NoSuchFileException(generation.resolve(IndexFiles.MODELS).toString());
        }
        try {
            return new LexiconView(generation);
        } catch (RuntimeException e) {
            throw new IOException(e.toString(), e);
        }
    }

    /** Words why an index cannot be used. */
    static String fault(IOException failure) {
        return failure instanceof IndexFormatTooOldException || failure instanceof IndexFormatTooNewException
                ? "the index is of another version"
                : "the index is damaged (" + Causes.of(failure) + ")";
    }

    private void build(String language, Consumer<String> progress) throws IOException {
        SourceStore.Gathered gathered = store.gather(language, progress);
        List<Contribution> missing = gathered.missing().stream()
                .map(source -> new Contribution(source.credit(), source.cause()))
                .toList();
        IndexBuilder.Plan plan =
                new IndexBuilder.Plan(language, store.fingerprint(language), gathered.sources(), missing);
        generations(language).replace(folder -> IndexBuilder.build(plan, folder, progress));
    }
}
