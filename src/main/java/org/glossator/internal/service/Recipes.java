package org.glossator.internal.service;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.glossator.internal.features.recipes.RecipeBook;
import org.glossator.internal.features.recipes.RecipeLearner;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.service.Answers.LanguageStatus;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the compound recipes are learnt. Whoever changes an index learns them too, a command before it ends and a
 * server in the background, so a lookup takes the book that is there and does not wait for another's change.
 */
public final class Recipes implements Closeable {
    /** Up to so many lexemes, learning takes a moment. */
    private static final long FEW_LEXEMES = 50_000;

    /** Learning reads every language, so a run of imports learns each time that one part in so many is new. */
    private static final int PARTS = 3;

    private static final String HOW_TO_LEARN = "'recipes --learn' learns them";

    private final Languages languages;
    private final Home home;
    private final RecipeStore store;
    private final Consumer<String> progress;
    private final Lazy<Optional<RecipeBook>> first = new Lazy<>(this::openFirst);
    private volatile @Nullable RecipeBook book;
    private volatile @Nullable ScheduledExecutorService background;
    private volatile @Nullable Future<?> watch;

    /** How many of this process's changes to indexes have been learnt from, or left for later. */
    private volatile int settled;

    /** A server does not try again what has failed, until it changes an index. */
    private int failedAt = -1;

    Recipes(Languages languages, Home home, Consumer<String> progress) {
        this.languages = languages;
        this.home = home;
        this.store = new RecipeStore(languages, home, progress);
        this.progress = progress;
    }

    /** The book for the languages as they now are, which may mean waiting for it to be learnt. Do not close it. */
    public RecipeBook book() {
        return TimeBudget.exempt(this::current);
    }

    private RecipeBook current() {
        try {
            RecipeBook open = book;
            if (!store.isCurrent(open)) {
                // A language that has no index yet gets one first, or the book would be out of date at once.
                if (!languages.codes().isEmpty()) {
                    languages.ready();
                }
                open = update();
            }
            if (open == null) {
                throw Problem.notReady("the home is read-only and has no compound recipes; " + HOW_TO_LEARN);
            }
            return open;
        } catch (IOException | UncheckedIOException e) {
            throw Problem.failure("could not learn the compound recipes: " + e, e);
        }
    }

    /** The analyses of a word, with what the recipes make of it if it is an unlisted compound. */
    List<Analysis> translated(OpenLanguage open, String word, List<Analysis> analyses) {
        return RecipeLearner.hasEnglish(open.index)
                ? new RecipeReadings(open.index, word).addedTo(analyses, this::forLookup)
                : analyses;
    }

    /** The book that is there, even if it is out of date. */
    Optional<RecipeBook> forLookup() {
        catchUp();
        RecipeBook open = book;
        return open != null ? Optional.of(open) : first.get().filter(unused -> !store.isDamaged());
    }

    private Optional<RecipeBook> openFirst() {
        RecipeBook stored = store.stored();
        if (store.isDamaged() && !languages.isServing() && tryUpdate()) {
            stored = store.stored();
        }
        if (stored == null && !languages.isServing()) {
            progress.accept("this home has no compound recipes, so compounds are read part by part; " + HOW_TO_LEARN);
        }
        return Optional.ofNullable(stored);
    }

    /** Learns now if this process has changed an index, unless it is a server. A failure is only reported. */
    public void catchUp() {
        int changes = languages.changes();
        if (changes != settled && !languages.isServing()) {
            tryUpdate();
            settled = changes;
        }
    }

    /** Leaves the learning for later if the home is big and little of it has changed since the last time. */
    public void postponeIfMinor() {
        try {
            RecipeBook stored = store.stored();
            long all = 0;
            long unlearnt = 0;
            for (LanguageStatus teacher : store.teachers()) {
                all += teacher.lexemes();
                unlearnt += stored != null && store.knows(stored, teacher.language()) ? 0 : teacher.lexemes();
            }
            if (all > FEW_LEXEMES && unlearnt * PARTS < all) {
                settled = languages.changes();
                if (unlearnt > 0) {
                    progress.accept("lookups go on with the compound recipes from before; " + HOW_TO_LEARN + " anew");
                }
            }
        } catch (IOException | Problem e) {
            progress.accept("could not check the compound recipes: " + e.getMessage());
        }
    }

    /** From now on the book follows the indexes in the background, whichever process changes them. */
    void startServing() {
        ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "recipes");
            thread.setDaemon(true);
            return thread;
        });
        background = executor;
        watch = executor.scheduleWithFixedDelay(this::keepUp, 1, 1, TimeUnit.SECONDS);
    }

    /** Checks the book after a fault. If it is damaged, it is put aside, and a command learns it anew. */
    boolean findDamage() {
        if (store.stored() == null || store.stored(Occasion.FAULT) != null) {
            return false;
        }
        book = null;
        if (!languages.isServing()) {
            tryUpdate();
        }
        return true;
    }

    private void keepUp() {
        book = store.stored(Occasion.LEISURE);
        int changes = languages.changes();
        if (changes != failedAt && !languages.isIndexing() && !tryUpdate()) {
            failedAt = changes;
        }
    }

    private boolean tryUpdate() {
        try {
            // A home with nothing to learn from gets no book.
            if (store.stored() != null || !store.teachers().isEmpty()) {
                update();
            }
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (!Thread.currentThread().isInterrupted()) {
                progress.accept("could not learn the compound recipes: " + (e instanceof Problem ? e.getMessage() : e));
            }
            return false;
        }
    }

    private synchronized @Nullable RecipeBook update() throws IOException {
        if (!home.isReadOnly() && !store.isCurrent(store.stored())) {
            store.learn();
        }
        book = store.stored();
        return book;
    }

    @Override
    public void close() {
        if (watch != null) {
            watch.cancel(true);
        }
        ScheduledExecutorService executor = background;
        if (executor != null) {
            executor.shutdownNow();
            try {
                // So that nothing is written to a home that has been closed.
                executor.awaitTermination(2, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        catchUp();
        store.close();
    }
}
