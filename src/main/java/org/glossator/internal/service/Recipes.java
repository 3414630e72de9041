package org.glossator.internal.service;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.index.Generations;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Problem;
import org.glossator.internal.model.TimeBudget;
import org.glossator.internal.recipes.RecipeBook;
import org.glossator.internal.recipes.RecipeLearner;
import org.glossator.internal.recipes.RecipeReadings;
import org.glossator.internal.sources.Home;
import org.jspecify.annotations.Nullable;

/** Keeps the home's book of compound recipes in step with its languages, learning it when it is first needed. */
public final class Recipes implements Closeable {
    private final Languages languages;
    private final Home home;
    private final Consumer<String> progress;
    private final AtomicBoolean isLearning = new AtomicBoolean();
    private volatile @Nullable RecipeBook book;

    private volatile @Nullable Thread background;

    /** Lookups do not try again what has just failed. */
    private volatile @Nullable String failedStamp;

    Recipes(Languages languages, Home home, Consumer<String> progress) {
        this.languages = languages;
        this.home = home;
        this.progress = progress;
    }

    /** The book for the languages as they now are, which may mean waiting for it to be learnt. Do not close it. */
    public RecipeBook book() {
        RecipeBook open = book;
        return open != null && open.stamp().equals(stamp()) ? open : TimeBudget.exempt(this::update);
    }

    /** The analyses of a word, with what the recipes make of it if it is an unlisted compound. */
    List<Analysis> translated(OpenLanguage open, String word, List<Analysis> analyses) {
        return RecipeLearner.hasEnglish(open.index)
                ? new RecipeReadings(open.index, word).addedTo(analyses, this::forLookup)
                : analyses;
    }

    /** A server answers from the book that it has, if any, while the next is learnt. */
    Optional<RecipeBook> forLookup() {
        String stamp = stamp();
        RecipeBook open = book;
        if ((open == null || !open.stamp().equals(stamp)) && !stamp.equals(failedStamp)) {
            if (!languages.isServing()) {
                tryUpdate(stamp);
            } else if (!languages.isIndexing() && isLearning.compareAndSet(false, true)) {
                startUpdate(stamp);
            }
        }
        return Optional.ofNullable(book);
    }

    private void startUpdate(String stamp) {
        RecipeBook kept = stored(stamp);
        if (kept != null) {
            book = kept;
            isLearning.set(false);
            return;
        }
        Thread learner = new Thread(() -> tryUpdate(stamp), "recipes");
        learner.setDaemon(true);
        background = learner;
        learner.start();
    }

    private void tryUpdate(String stamp) {
        try {
            update();
        } catch (Problem | OutOfMemoryError e) {
            failedStamp = stamp;
            progress.accept("compounds are translated part by part only: " + e.getMessage());
        } finally {
            isLearning.set(false);
        }
    }

    private synchronized RecipeBook update() {
        try {
            RecipeBook current = stored(stamp());
            if (current == null) {
                Closeable lock = home.lockRecipes();
                try (lock) {
                    current = learn();
                }
            }
            // The book before stays open for those who are reading it; its mappings go when it is collected.
            book = current;
            return current;
        } catch (IOException | UncheckedIOException e) {
            throw Problem.failure("could not learn the compound recipes: " + e, e);
        }
    }

    private RecipeBook learn() throws IOException {
        // A language that has no index yet gets one first, or the stamp would be out of date at once.
        List<String> ready = languages.codes().isEmpty() ? List.of() : languages.ready();
        String stamp = stamp();
        RecipeBook learntMeanwhile = stored(stamp);
        if (learntMeanwhile != null) {
            return learntMeanwhile;
        }
        progress.accept("learning compound recipes from the dictionaries, once");
        RecipeLearner learner = new RecipeLearner();
        for (String language : ready) {
            try (OpenLanguage open = languages.borrow(language)) {
                if (RecipeLearner.hasEnglish(open.index)) {
                    learner.learn(open.index);
                }
            }
        }
        Generations generations = new Generations(home.recipes());
        generations.replace(folder -> learner.write(folder, stamp));
        return new RecipeBook(generations.current().orElseThrow());
    }

    /** Null if there is none with this stamp that can be read. */
    private @Nullable RecipeBook stored(String stamp) {
        RecipeBook open = book;
        if (open != null && open.stamp().equals(stamp)) {
            return open;
        }
        try {
            Path folder = new Generations(home.recipes()).current().orElse(null);
            RecipeBook found = folder == null ? null : new RecipeBook(folder);
            if (found != null && !found.stamp().equals(stamp)) {
                found.close();
                return null;
            }
            return found;
        } catch (IOException | IllegalArgumentException damaged) {
            return null;
        }
    }

    private String stamp() {
        StringBuilder stamp = new StringBuilder().append(RecipeBook.VERSION);
        try {
            for (String language : languages.codes()) {
                new Generations(home.index(language)).current().ifPresent(folder -> stamp.append(' ')
                        .append(folder.getFileName()));
            }
        } catch (IOException e) {
            throw Problem.failure("could not read the indexes: " + e, e);
        }
        return stamp.toString();
    }

    @Override
    public void close() {
        Thread learner = background;
        if (learner != null) {
            learner.interrupt();
            try {
                // So that nothing is written to a home that has been closed.
                learner.join(2000);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        IOUtils.closeWhileHandlingException(book);
    }
}
