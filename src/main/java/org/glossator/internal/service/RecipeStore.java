package org.glossator.internal.service;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.features.recipes.RecipeBook;
import org.glossator.internal.features.recipes.RecipeLearner;
import org.glossator.internal.service.Answers.LanguageStatus;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.Home;
import org.jspecify.annotations.Nullable;

/** Opens, learns and keeps the home's book of recipes, whose stamp names the indexes that it was learnt from. */
final class RecipeStore implements Closeable {
    private final Languages languages;
    private final Home home;
    private final Consumer<String> progress;
    private @Nullable Path openFolder;
    private @Nullable RecipeBook open;
    private @Nullable Checksums checksums;
    private @Nullable Path damaged;

    RecipeStore(Languages languages, Home home, Consumer<String> progress) {
        this.languages = languages;
        this.home = home;
        this.progress = progress;
    }

    /**
     * The book that the home holds, however old; null if none can be read. The one before stays open for those who are
     * reading it, and its mappings go when it is collected.
     */
    @Nullable
    RecipeBook stored() {
        return stored(Occasion.OPENING);
    }

    /** As {@link #stored()}, with its files checked as the occasion asks. A damaged book counts as none. */
    synchronized @Nullable RecipeBook stored(Occasion occasion) {
        Path folder = null;
        try {
            folder = new Generations(home.recipes()).current().orElse(null);
            if (folder == null || folder.equals(damaged)) {
                return open;
            }
            Checksums files = checksums != null && folder.equals(openFolder)
                    ? checksums
                    : new Checksums(folder, folder, !home.isReadOnly());
            files.verify(occasion);
            if (!folder.equals(openFolder)) {
                open = new RecipeBook(folder);
                openFolder = folder;
                checksums = files;
            }
        } catch (IOException | IllegalArgumentException unusable) {
            damaged = folder;
            if (folder != null && folder.equals(openFolder) && !(unusable instanceof NoSuchFileException)) {
                open = null;
            }
        }
        return open;
    }

    /** Whether there is no book because the home's is damaged or of another version. */
    synchronized boolean isDamaged() {
        return open == null && damaged != null;
    }

    boolean isCurrent(@Nullable RecipeBook book) throws IOException {
        return book != null && book.stamp().equals(stamp());
    }

    /** Learns from the indexes that are ready, unless another process has meanwhile; it builds none. */
    void learn() throws IOException {
        Closeable lock = home.lockRecipes();
        try (lock) {
            if (isCurrent(stored())) {
                return;
            }
            String stamp = stamp();
            List<String> teachers =
                    teachers().stream().map(LanguageStatus::language).toList();
            if (!teachers.isEmpty()) {
                progress.accept("learning compound recipes from the dictionaries");
            }
            RecipeLearner learner = new RecipeLearner();
            for (String language : teachers) {
                try (OpenLanguage teacher = languages.borrow(language)) {
                    learner.learn(teacher.index);
                }
            }
            new Generations(home.recipes()).replace(folder -> learner.write(folder, stamp));
        }
    }

    /** The languages that recipes are learnt from. */
    List<LanguageStatus> teachers() {
        return languages.statuses().stream()
                .filter(status -> status.ready() && status.lexemes() > 0 && hasEnglish(status.language()))
                .toList();
    }

    private boolean hasEnglish(String language) {
        try (OpenLanguage teacher = languages.borrow(language)) {
            return RecipeLearner.hasEnglish(teacher.index);
        }
    }

    /** Whether the book was learnt from the language as it now is. */
    boolean knows(RecipeBook book, String language) throws IOException {
        return generation(language).filter(book.stamp()::contains).isPresent();
    }

    private String stamp() throws IOException {
        StringBuilder stamp = new StringBuilder().append(RecipeBook.VERSION);
        for (String language : languages.codes()) {
            generation(language).ifPresent(name -> stamp.append(' ').append(name));
        }
        return stamp.toString();
    }

    private Optional<String> generation(String language) throws IOException {
        return new Generations(home.index(language)).current().map(folder -> String.valueOf(folder.getFileName()));
    }

    @Override
    public synchronized void close() {
        IOUtils.closeWhileHandlingException(open);
    }
}
