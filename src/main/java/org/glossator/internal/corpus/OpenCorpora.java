package org.glossator.internal.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Keeps corpora open, and follows what this process or another does to the store. */
public final class OpenCorpora implements Closeable {
    private static final long RECENT_NANOS = Duration.ofSeconds(1).toNanos();

    /** Is told of a corpus that cannot be used, each time that the store is looked at. */
    public interface Mender {
        /** True if it has been built again by now. */
        boolean mend(String language, Path generation, String cause);
    }

    /** The corpus is null if it is damaged. */
    private record Held(@Nullable Corpus corpus, Checksums checksums, String fault) {}

    private record Shelf(Map<Path, Held> byFolder, List<Corpus> corpora, long checkedAt) {}

    private final CorpusStore store;
    private final Mender mender;
    private final Map<String, Shelf> shelves = new ConcurrentHashMap<>();

    public OpenCorpora(CorpusStore store, Mender mender) {
        this.store = store;
        this.mender = mender;
    }

    /** Lends the language's corpora, by name. Unless they must be {@code fresh}, they may be a second out of date. */
    public <T> T using(String language, boolean fresh, IOFunction<List<Corpus>, T> action) {
        List<Corpus> corpora = List.of();
        try {
            Shelf shelf = shelves.get(language);
            if (shelf == null || fresh || System.nanoTime() - shelf.checkedAt() > RECENT_NANOS) {
                refreshAndMend(language);
            }
            corpora = borrow(language);
            return action.apply(corpora);
        } catch (IOException e) {
            throw Problem.failure("cannot read the corpora of " + language + ": " + Causes.of(e), e);
        } finally {
            IOUtils.closeWhileHandlingException(corpora);
        }
    }

    private void refreshAndMend(String language) throws IOException {
        for (Map.Entry<Path, Held> held : refresh(language).byFolder().entrySet()) {
            if (held.getValue().corpus() == null
                    && mender.mend(language, held.getKey(), held.getValue().fault())) {
                refresh(language);
            }
        }
    }

    private synchronized List<Corpus> borrow(String language) throws IOException {
        Shelf shelf = shelves.get(language);
        List<Corpus> corpora = (shelf == null ? refresh(language) : shelf).corpora();
        corpora.forEach(Corpus::retain);
        return corpora;
    }

    private synchronized Shelf refresh(String language) throws IOException {
        List<Path> folders = store.current(language);
        while (true) {
            Map<Path, Held> before = held(language);
            Map<Path, Held> now = new HashMap<>();
            folders.forEach(folder -> now.put(folder, before.containsKey(folder) ? before.get(folder) : open(folder)));
            Shelf shelf = shelve(language, now);
            List<Path> tried = folders;
            // Another process may have replaced a corpus just as it was being opened.
            folders = shelf.corpora().size() == tried.size() ? tried : store.current(language);
            if (folders.equals(tried)) {
                return shelf;
            }
        }
    }

    private Map<Path, Held> held(String language) {
        Shelf shelf = shelves.get(language);
        return shelf == null ? Map.of() : shelf.byFolder();
    }

    private Shelf shelve(String language, Map<Path, Held> now) {
        List<Corpus> corpora = now.values().stream()
                .flatMap(held -> Stream.ofNullable(held.corpus()))
                .sorted(Comparator.comparing(corpus -> corpus.summary().name()))
                .toList();
        Shelf shelf = new Shelf(now, corpora, System.nanoTime());
        Shelf old = shelves.put(language, shelf);
        if (old != null) {
            IOUtils.closeWhileHandlingException(old.corpora().stream()
                    .filter(corpus -> !corpora.contains(corpus))
                    .toList());
        }
        return shelf;
    }

    private Held open(Path folder) {
        Path index = folder.resolve(CorpusStore.INDEX);
        Checksums checksums = new Checksums(folder, index, !store.home().isReadOnly());
        try {
            // This also fails for a missing folder, which Lucene would make.
            checksums.verify(Occasion.OPENING);
            return new Held(Corpus.open(index), checksums, "");
        } catch (IOException e) {
            return new Held(null, checksums, Causes.of(e));
        }
    }

    /** Checks the language's open corpora, and takes out of use those that are damaged. True if any is. */
    public boolean findDamage(String language, Occasion occasion) {
        held(language).forEach((folder, held) -> {
            try {
                if (held.corpus() != null) {
                    held.checksums().verify(occasion);
                }
            } catch (IOException damage) {
                // Files that were removed are still whole for those who have them open.
                if (!(damage instanceof NoSuchFileException)) {
                    takeOff(language, folder, new Held(null, held.checksums(), Causes.of(damage)));
                }
            }
        });
        return held(language).values().stream().anyMatch(held -> held.corpus() == null);
    }

    private synchronized void takeOff(String language, Path folder, Held damaged) {
        Map<Path, Held> now = new HashMap<>(held(language));
        now.replace(folder, damaged);
        shelve(language, now);
    }

    @Override
    public synchronized void close() {
        shelves.values().forEach(shelf -> IOUtils.closeWhileHandlingException(shelf.corpora()));
        shelves.clear();
    }
}
