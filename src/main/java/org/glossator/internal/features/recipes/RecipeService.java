package org.glossator.internal.features.recipes;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.languages.BuildPolicy;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.LanguageView;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.HomeVersion;
import org.glossator.internal.store.Shared;
import org.glossator.internal.util.Daemons;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;

/**
 * Decides when the compound recipes are learnt. Learning reads every language, so everyone takes the book that is there:
 * a server learns in the background, and a command only when that is quick beside what it has just indexed.
 */
public final class RecipeService implements Closeable {
    /** Up to so many lexemes, learning takes a moment. */
    private static final long FEW_LEXEMES = 50_000;

    /** A run of imports learns each time that one part in so many is new. */
    private static final int PARTS = 3;

    private static final String HOW_TO_LEARN = "'recipes --learn' learns them";

    private final LanguageService languages;
    private final RecipeStore store;
    private final Consumer<String> progress;
    private final boolean mayBlock;
    private final Lazy<Boolean> first = new Lazy<>(this::openFirst);
    private final ScheduledExecutorService background = Daemons.named("recipes");

    /** How many of this process's changes to indexes have been learnt from, or left for later. */
    private volatile int settled;

    /** A server does not try again what has failed, until it changes an index. */
    private int failedAt = -1;

    public RecipeService(LanguageService languages, HomeVersion version, Consumer<String> progress) {
        this.languages = languages;
        this.store = new RecipeStore(languages, version, progress);
        this.progress = progress;
        mayBlock = languages.policy().mode() == BuildPolicy.Mode.BLOCKING;
    }

    /** What the recipes make of an unlisted compound. */
    public Optional<Evidence> evidence(LanguageView view) {
        return Optional.of(new RecipeEvidence(view.index(), this::borrow));
    }

    /** The book that is there, even if it is out of date. The caller must close it. */
    public Shared<Optional<RecipeBook>> borrow() {
        catchUp();
        first.get();
        return store.borrow();
    }

    private boolean openFirst() {
        if (!store.refresh(Occasion.OPENING) && mayBlock && !(store.isDamaged() && tryToLearn())) {
            progress.accept("this home has no compound recipes, so compounds are read part by part; " + HOW_TO_LEARN);
        }
        return true;
    }

    /** Lends the book to work that cannot do without one. */
    public <T> T using(Function<RecipeBook, T> action) {
        TimeBudget.exempt(() -> bringUpToDate(false));
        try (Shared<Optional<RecipeBook>> book = store.borrow()) {
            return action.apply(book.get().orElseThrow(this::noBook));
        }
    }

    /** A book that has never seen a language knows nothing of how it joins words, so a command learns it. */
    public void learnNewLanguages() {
        if (mayBlock && lacksLanguage()) {
            TimeBudget.exempt(() -> bringUpToDate(true));
        }
    }

    private boolean lacksLanguage() {
        store.refresh(Occasion.OPENING);
        try (Shared<Optional<RecipeBook>> book = store.borrow()) {
            return book.get()
                    .filter(open -> !open.languages().containsAll(store.teachers()))
                    .isPresent();
        }
    }

    /** Learns from the languages as they now are, however long that takes. */
    public void learn() {
        if (!bringUpToDate(true)) {
            throw noBook();
        }
    }

    private Problem noBook() {
        return Problem.notReady(
                languages.home().isReadOnly()
                        ? "the home is read-only and has no compound recipes; " + HOW_TO_LEARN
                        : "the compound recipes are still being learnt");
    }

    /** Says whether there is a book. */
    private boolean bringUpToDate(boolean atAnyCost) {
        try {
            if (!store.isCurrent()) {
                // A language that has no index yet gets one first, or the book would be out of date at once.
                if (!languages.codes().isEmpty()) {
                    languages.ready();
                }
                if (atAnyCost || isWorthWaiting()) {
                    update();
                }
            }
            return store.refresh(Occasion.OPENING);
        } catch (IOException | UncheckedIOException e) {
            throw Problem.failure("could not learn the compound recipes: " + e, e);
        }
    }

    private boolean isWorthWaiting() {
        RecipeStore.Backlog backlog = store.backlog();
        boolean isWorthIt = backlog.all() <= FEW_LEXEMES || (mayBlock && backlog.unlearnt() * PARTS >= backlog.all());
        if (!isWorthIt && mayBlock && backlog.unlearnt() > 0) {
            progress.accept("lookups go on with the compound recipes from before; " + HOW_TO_LEARN + " anew");
        }
        return isWorthIt;
    }

    /** After a command has changed an index: learns if much of the home is new. A failure is only reported. */
    public void catchUp() {
        settle(this::isWorthWaiting);
    }

    /** After a command has added languages, which is how a user asks for more recipes. A failure is only reported. */
    public void learnFromAdded() {
        settle(() -> true);
    }

    private void settle(BooleanSupplier isDue) {
        int changes = languages.changes();
        if (changes != settled && mayBlock) {
            settled = changes;
            TimeBudget.exempt(() -> tryToLearn(isDue));
        }
    }

    /** From now on the book follows the indexes in the background, whichever process changes them. */
    @SuppressWarnings("FutureReturnValueIgnored") // It reports its own faults.
    public void start() {
        background.scheduleWithFixedDelay(this::keepUp, 1, 1, TimeUnit.SECONDS);
    }

    private void keepUp() {
        store.refresh(Occasion.LEISURE);
        int changes = languages.changes();
        if (changes != failedAt && !languages.isIndexing() && !tryToLearn()) {
            failedAt = changes;
        }
    }

    /** Checks the book after a fault. If it is damaged, it is put aside, and a command learns it anew. */
    public boolean findDamage() {
        if (!store.refresh(Occasion.OPENING) || store.refresh(Occasion.FAULT)) {
            return false;
        }
        if (mayBlock) {
            tryToLearn();
        }
        return true;
    }

    private boolean tryToLearn() {
        return tryToLearn(() -> true);
    }

    private boolean tryToLearn(BooleanSupplier isDue) {
        try {
            // A home with nothing to learn from gets no book.
            if ((store.refresh(Occasion.OPENING) || !store.teachers().isEmpty()) && isDue.getAsBoolean()) {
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

    private synchronized void update() throws IOException {
        if (!languages.home().isReadOnly() && !store.isCurrent()) {
            store.learn();
        }
    }

    @Override
    public void close() {
        Daemons.stop(background);
        catchUp();
        store.close();
    }
}
