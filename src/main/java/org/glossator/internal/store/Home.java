package org.glossator.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Locks;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The folder that holds the indexes and the user's own sources. Whoever writes to it holds one of its locks. */
public final class Home {
    private final Path root;
    private final boolean isReadOnly;
    private final HomeFormat format;

    private Home(Path root, boolean isReadOnly) {
        this.root = root;
        this.isReadOnly = isReadOnly;
        this.format = new HomeFormat(root.resolve("glossator-home.txt"));
    }

    /** The flag's folder, else GLOSSATOR_HOME, else the checkout, else the platform's data folder. */
    public static Home locate(@Nullable Path flag) {
        Path root = (flag != null ? flag : Platform.CURRENT.home()).toAbsolutePath();
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw Problem.badCall("the home " + root + " is a file, not a folder");
        }
        Home home = new Home(root, false);
        home.format.require();
        return home;
    }

    /** The same home, giving no lock: so nothing is written, downloaded or built, and every change is refused. */
    public Home readOnly() {
        return new Home(root, true);
    }

    public boolean isReadOnly() {
        return isReadOnly;
    }

    /** Fails now, rather than after work whose result could not be kept. */
    public void requireWritable() {
        if (isReadOnly) {
            throw Problem.failure("the home is read-only");
        }
    }

    public Path root() {
        return root;
    }

    public Path index(String language) {
        return root.resolve("index").resolve(Platform.CURRENT.fileName(language));
    }

    /** Where the language's trained tagger is kept. */
    public Path model(String language) {
        return root.resolve("dictionaries").resolve("models").resolve(Platform.CURRENT.fileName(language) + ".zip");
    }

    /** Waits until no other thread or process is changing the language. It is not reentrant. */
    public Closeable lock(String language) {
        try {
            return acquire(sources().resolve(Platform.CURRENT.fileName(language) + ".lock"));
        } catch (IOException e) {
            throw Problem.failure("cannot write to the home " + root + ": " + Causes.of(e), e);
        }
    }

    /** Where the recipes learnt from all languages are kept; no language's code has an underscore. */
    public Path recipes() {
        return root.resolve("index").resolve("compound_recipes");
    }

    /** As {@link #lock}, for the recipes alone. */
    public Closeable lockRecipes() throws IOException {
        return acquire(recipes().resolve("lock"));
    }

    public Path corpora(String language) {
        return root.resolve("corpora").resolve(Platform.CURRENT.fileName(language));
    }

    /** As {@link #lock}, for the language's corpora alone. */
    public Closeable lockCorpora(String language) throws IOException {
        return acquire(corpora(language).resolve("lock"));
    }

    /** As {@link #lock}, for the language's trained tagger alone. */
    public Closeable lockModel(String language) throws IOException {
        return acquire(model(language).resolveSibling(Platform.CURRENT.fileName(language) + ".lock"));
    }

    public Closeable lockOwnWords(String language) throws IOException {
        return acquire(sources(language).resolve("own-words.lock"));
    }

    public Path savedWords() {
        return root.resolve("saved").resolve("words.jsonl");
    }

    /** The extensions that may save words; it is changed under {@link #lockSavedWords}. */
    public Path pairings() {
        return savedWords().resolveSibling("pairings.json");
    }

    public Closeable lockSavedWords() throws IOException {
        return acquire(savedWords().resolveSibling("lock"));
    }

    private Closeable acquire(Path lockFile) throws IOException {
        requireWritable();
        format.state(sources().resolve("home_format.lock"));
        return Locks.acquire(lockFile);
    }

    public Path sources() {
        return root.resolve("dictionaries").resolve("sources");
    }

    public Path sources(String language) {
        return sources().resolve(Platform.CURRENT.fileName(language));
    }
}
