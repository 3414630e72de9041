package org.glossator.internal.features.recipes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.lucene.util.IOFunction;
import org.glossator.internal.index.About;
import org.glossator.internal.index.LayerList;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.GenerationManager;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.HomeVersion;
import org.glossator.internal.store.Shared;
import org.jspecify.annotations.Nullable;

/** Opens, learns and swaps the home's book of recipes, whose stamp names the indexes that it was learnt from. */
final class RecipeStore implements Closeable {
    private final LanguageService languages;
    private final Home home;
    private final Consumer<String> progress;
    private final GenerationManager<Optional<RecipeBook>> books;
    private @Nullable Path openFolder;
    private @Nullable Checksums checksums;
    private @Nullable Path damaged;

    /** The lexemes of the languages that teach, and how many of them are in layers that the book has not seen. */
    record Backlog(long all, long unlearnt) {}

    RecipeStore(LanguageService languages, HomeVersion version, Consumer<String> progress) {
        this.languages = languages;
        this.home = languages.home();
        this.progress = progress;
        books = new GenerationManager<>(Optional.empty(), version);
    }

    /** The book as of the last {@link #refresh}, which the caller must close. */
    Shared<Optional<RecipeBook>> borrow() {
        return books.borrow();
    }

    /** Swaps in the home's book, however old, with its files checked. False if it has none that can be read. */
    synchronized boolean refresh(Occasion occasion) {
        Path folder = null;
        try {
            folder = new Generations(home.recipes()).current().orElse(null);
            if (folder != null && !folder.equals(damaged)) {
                hold(folder, occasion);
            }
        } catch (IOException | IllegalArgumentException unusable) {
            damaged = folder;
            if (folder != null && folder.equals(openFolder) && !(unusable instanceof NoSuchFileException)) {
                books.clear();
            }
        }
        return bookStamp().isPresent();
    }

    private void hold(Path folder, Occasion occasion) throws IOException {
        Checksums files = checksums != null && folder.equals(openFolder)
                ? checksums
                : new Checksums(folder, List.of(folder), !home.isReadOnly());
        files.verify(occasion);
        if (!folder.equals(openFolder)) {
            RecipeBook book = new RecipeBook(folder);
            books.update(old -> new Shared<>(Optional.of(book), book));
            openFolder = folder;
            checksums = files;
        }
    }

    private Optional<String> bookStamp() {
        try (Shared<Optional<RecipeBook>> book = borrow()) {
            return book.get().map(RecipeBook::stamp);
        }
    }

    /** Whether there is no book because the home's is damaged or of another version. */
    synchronized boolean isDamaged() {
        return damaged != null && bookStamp().isEmpty();
    }

    boolean isCurrent() {
        return refresh(Occasion.OPENING) && bookStamp().equals(Optional.of(stamp()));
    }

    /** Learns from the indexes that are ready, unless another process has meanwhile; it builds none. */
    void learn() throws IOException {
        Closeable lock = home.lockRecipes();
        try (lock) {
            if (isCurrent()) {
                return;
            }
            String stamp = stamp();
            // What is open may be older than what the stamp names.
            languages.codes().forEach(languages::refresh);
            List<String> teachers = teachers();
            if (!teachers.isEmpty()) {
                progress.accept("learning compound recipes from the dictionaries");
            }
            RecipeLearner learner = new RecipeLearner();
            for (String language : teachers) {
                languages.lend(language, Visibility.PUBLIC, view -> {
                    learner.learn(view.index());
                    return learner;
                });
            }
            new Generations(home.recipes()).replace(folder -> learner.write(folder, stamp));
        }
        refresh(Occasion.OPENING);
    }

    /** The languages that recipes are learnt from. */
    List<String> teachers() {
        return languages.statuses().stream()
                .filter(status -> status.ready() && status.lexemes() > 0)
                .map(LanguageStatus::language)
                .filter(language ->
                        languages.lend(language, Visibility.PUBLIC, view -> RecipeLearner.hasEnglish(view.index())))
                .toList();
    }

    /** It opens no language, since a small change must stay quick. */
    Backlog backlog() {
        String known = bookStamp()
                .filter(stamp -> stamp.startsWith(RecipeBook.VERSION + " "))
                .orElse("");
        long all = 0;
        long unlearnt = 0;
        for (String language : languages.codes()) {
            Map<String, About> layers = inCurrent(
                            language, generation -> LayerList.read(generation).contents(generation))
                    .orElse(Map.of());
            if (layers.values().stream().anyMatch(RecipeLearner::hasEnglish)) {
                for (Map.Entry<String, About> layer : layers.entrySet()) {
                    all += layer.getValue().lexemes();
                    unlearnt += known.contains(layer.getKey())
                            ? 0
                            : layer.getValue().lexemes();
                }
            }
        }
        return new Backlog(all, unlearnt);
    }

    /** The generations tell any change, and their layers how large it is. */
    private String stamp() {
        StringJoiner stamp = new StringJoiner(" ").add(Integer.toString(RecipeBook.VERSION));
        for (String language : languages.codes()) {
            inCurrent(
                            language,
                            generation -> generation.getFileName() + " "
                                    + String.join(
                                            " ", LayerList.read(generation).folders()))
                    .ifPresent(stamp::add);
        }
        return stamp.toString();
    }

    private <T> Optional<T> inCurrent(String language, IOFunction<Path, T> question) {
        try {
            Path generation = new Generations(home.index(language)).current().orElse(null);
            return generation == null ? Optional.empty() : Optional.of(question.apply(generation));
        } catch (IOException damagedOrReplaced) {
            // Its successor will change the stamp.
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        books.clear();
    }
}
