package org.glossator;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.glossator.internal.app.Application;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.lookup.Lookup;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * An open home: the folder of dictionaries and indexes that the command line uses too.
 *
 * <pre>{@code
 * try (Glossator glossator = Glossator.open(Path.of("glossator-home"))) {
 *     String lemma = glossator.lookup("de", "Häusern").get(0).lemma();
 * }
 * }</pre>
 *
 * <p>Open one and share it: it is safe for many threads. A language is a BCP 47 code, and no argument may be null. A
 * wrong call or a failure throws {@link GlossatorException}. What another process changes in the home is seen once it
 * is opened again.
 */
public final class Glossator implements AutoCloseable {
    private final Application app;

    /** Calls share it and closing takes it alone, since reading an index that has been unmapped would crash Java. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private boolean isClosed;

    private Glossator(Application app) {
        this.app = app;
    }

    /** Opens a home, silently. The folder need not exist: it is made when a language is first added. */
    public static Glossator open(Path home) {
        return open(home, line -> {});
    }

    /** Opens a home, and tells {@code progress} of downloads, indexing and warnings, a line at a time. */
    public static Glossator open(Path home, Consumer<String> progress) {
        requireNonNull(home, "home");
        requireNonNull(progress, "progress");
        return translating(
                () -> new Glossator(Application.forCommand(Home.locate(home), Catalogue.standard(), progress)));
    }

    /** Downloads and indexes a language of the catalogue, which can take minutes, unless the home has it already. */
    public void add(String language) {
        requireNonNull(language, "language");
        change(() -> {
            app.catalogue().add(language, null);
            app.recipes().learnFromAdded();
        });
    }

    /**
     * Keeps and indexes a copy of a dictionary, word list or lexicon, in place of any earlier import of its name. Its
     * format and encoding are detected, and its glosses are English unless it states otherwise.
     */
    public void importFile(Path file, String language) {
        requireNonNull(file, "file");
        requireNonNull(language, "language");
        change(() -> app.sources().importFile(file, language, null, null, false));
    }

    /** As {@link #importFile(Path, String)}, for a dictionary whose glosses are in {@code glossLanguage}. */
    public void importFile(Path file, String language, String glossLanguage) {
        requireNonNull(file, "file");
        requireNonNull(language, "language");
        requireNonNull(glossLanguage, "glossLanguage");
        change(() -> app.sources().importFile(file, language, glossLanguage, null, false));
    }

    /** Returns the codes of the home's languages. */
    public List<String> languages() {
        return call(() -> app.languages().statuses().stream()
                .map(LanguageStatus::language)
                .toList());
    }

    /** Explains a word or phrase, likeliest reading first. A language that the home lacks is {@link #add added}. */
    public List<Analysis> lookup(String language, String word) {
        return explain(requireNonNull(language, "language"), word);
    }

    /** Explains a word or phrase in whichever of the home's languages explains it best. */
    public List<Analysis> lookup(String word) {
        return explain(null, word);
    }

    /**
     * Finds forms by their spelling or lemmas by their meaning, best first. A language that the home lacks is added.
     *
     * @param mode as on the command line: {@code fuzzy}, {@code prefix}, {@code suffix}, {@code contains},
     *     {@code pattern} or {@code meaning}
     * @param limit the most matches to return
     */
    public List<Match> search(String language, String mode, String query, int limit) {
        requireNonNull(language, "language");
        requireNonNull(mode, "mode");
        requireNonNull(query, "query");
        return call(
                () -> app.queries().searches().search(language, SearchMode.parse(mode), query, limit).matches().stream()
                        .map(Match::new)
                        .toList());
    }

    /** Waits for the calls in progress and releases the home; later calls throw {@link IllegalStateException}. */
    @Override
    public void close() {
        use.writeLock().lock();
        try {
            if (!isClosed) {
                isClosed = true;
                app.close();
            }
        } finally {
            use.writeLock().unlock();
        }
    }

    private List<Analysis> explain(@Nullable String language, String word) {
        requireNonNull(word, "word");
        Lookup answer = call(() -> app.queries().lookups().lookup(language, word, false));
        return answer.analyses().stream()
                .map(analysis -> new Analysis(answer.language(), analysis))
                .toList();
    }

    private void change(Runnable change) {
        call(() -> {
            change.run();
            app.recipes().catchUp();
            return this;
        });
    }

    private <T> T call(Supplier<T> action) {
        use.readLock().lock();
        try {
            if (isClosed) {
                throw new IllegalStateException("this Glossator is closed");
            }
            return translating(action);
        } finally {
            use.readLock().unlock();
        }
    }

    private static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (Problem problem) {
            throw new GlossatorException(problem.getMessage(), problem.isWrongCall(), problem);
        } catch (UncheckedIOException e) {
            throw new GlossatorException("could not read the home: " + e.getMessage(), false, e);
        }
    }
}
