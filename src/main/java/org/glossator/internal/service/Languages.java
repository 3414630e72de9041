package org.glossator.internal.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.lucene.util.IOConsumer;
import org.glossator.internal.index.About;
import org.glossator.internal.model.Problem;
import org.glossator.internal.service.Answers.LanguageStatus;
import org.glossator.internal.service.Answers.SourceStatus;
import org.glossator.internal.sources.Catalogue;
import org.glossator.internal.sources.CheckedImport;
import org.glossator.internal.sources.Home;
import org.glossator.internal.sources.ImportRequest;
import org.glossator.internal.sources.LanguageCode;
import org.glossator.internal.sources.SourceList;
import org.glossator.internal.sources.SourceStore;
import org.jspecify.annotations.Nullable;

/**
 * A home's languages: adds, imports and opens them. A command waits for the language that it needs; a server never
 * does, but builds in the background and takes up what other processes have built.
 */
final class Languages implements AutoCloseable {
    private final Catalogue catalogue;
    private final SourceStore store;
    private final Indexer indexer;
    private final Shelf shelf;
    private final Consumer<String> progress;
    private final Map<String, Work> work = new ConcurrentHashMap<>();
    private final AtomicInteger changes = new AtomicInteger();
    private final List<ScheduledExecutorService> threads = new ArrayList<>();

    /** In the order in which they are shown; null unless serving, when reading the home each time would be too slow. */
    private volatile @Nullable List<String> served;

    /** As of the last reading of the home. */
    private volatile List<String> onlyMeanings = List.of();

    private @Nullable Future<?> watch;

    private record Work(String state, @Nullable String progress) {}

    Languages(Home home, Catalogue catalogue, Consumer<String> progress) {
        this.catalogue = catalogue;
        this.store = new SourceStore(home, catalogue);
        this.indexer = new Indexer(home, store);
        this.shelf = new Shelf(indexer, progress);
        this.progress = progress;
    }

    void add(String language, @Nullable String glosses, Consumer<String> listener) {
        index(language, listener, report -> indexer.update(language, () -> store.add(language, glosses), true, report));
    }

    void addMeanings(String language, Consumer<String> listener) {
        index(language, listener, report -> indexer.update(language, () -> store.addMeanings(language), true, report));
    }

    /** Gives a language that neither the home nor the catalogue knows an empty lexicon. */
    void makeIfUnknown(String language) {
        if (!catalogue.has(language) && !store.languages().contains(language)) {
            revise(language, () -> store.make(language), progress);
        }
    }

    /** A text needs no dictionary, so a new language whose sources cannot be had starts with an empty lexicon too. */
    void makeForCorpus(String language) {
        makeIfUnknown(language);
        if (isServing()
                || store.languages().contains(language)
                || catalogue.defaultLanguages().contains(language)) {
            return;
        }
        try {
            progress.accept(language + " is not in this home yet: adding it from the catalogue");
            revise(language, () -> store.add(language), progress);
        } catch (Problem unobtainable) {
            progress.accept(unobtainable.getMessage());
            progress.accept(language + " goes on with its corpus alone; 'add " + language + "' tries again");
            revise(language, () -> store.make(language), progress);
        }
    }

    /** What detection adds to a word's cost: the languages kept for recipes are together as likely as one other. */
    double handicap(String language) {
        List<String> sharing = onlyMeanings;
        return sharing.contains(language) ? Math.log(sharing.size()) : 0;
    }

    Home home() {
        return indexer.home();
    }

    boolean isAdded(String language) {
        return store.isAdded(language);
    }

    SourceStore.Imported importFile(ImportRequest request, Consumer<String> listener) {
        try (CheckedImport checked = CheckedImport.of(request, listener)) {
            String language = checked.language();
            List<SourceStore.Imported> imported = new ArrayList<>();
            revise(language, () -> imported.add(store.keep(checked, listener)), listener);
            if (!store.isAdded(language) && catalogue.has(language)) {
                listener.accept(
                        language + " holds only what was imported; 'add " + language + "' would bring its morphology");
            }
            return imported.get(0);
        }
    }

    SourceList sources(String language) {
        return store.sources(language);
    }

    void revise(String language, Indexer.Change change, Consumer<String> listener) {
        index(language, listener, report -> indexer.revise(language, change, report));
    }

    private void update(String language) {
        index(language, progress, report -> indexer.update(language, () -> {}, false, report));
    }

    private void index(String language, Consumer<String> listener, IOConsumer<Consumer<String>> indexing) {
        try {
            indexing.accept(line -> {
                work.put(language, new Work("indexing", line));
                listener.accept(language + ": " + line);
            });
            shelf.refresh(language);
            changes.incrementAndGet();
        } catch (IOException | UncheckedIOException e) {
            throw Problem.failure("could not index " + language + ": " + e, e);
        } finally {
            work.remove(language);
        }
        if (served != null) {
            takeUpChanges();
        }
    }

    void refresh(String language) {
        shelf.refresh(language);
    }

    List<String> importIds(String language) {
        return store.importIds(language);
    }

    List<Object> edition() {
        return shelf.edition();
    }

    /** The language, which the caller must close. */
    OpenLanguage borrow(String code) {
        String language = LanguageCode.canonical(code);
        OpenLanguage open = shelf.borrow(language);
        if (open == null && served == null) {
            prepare(language);
            open = shelf.borrow(language);
        }
        if (open == null) {
            throw unavailable(language);
        }
        return open;
    }

    private void prepare(String language) {
        if (!store.languages().contains(language)) {
            if (catalogue.has(language)) {
                progress.accept(language + " is not in this home yet: adding it from the catalogue");
                add(language, null, progress);
            }
        } else if (!shelf.refresh(language)) {
            update(language);
        }
    }

    private Problem unavailable(String language) {
        Work pending = work.get(language);
        if (pending != null) {
            return pending.state().equals("failed")
                    ? Problem.notReady(language + " could not be indexed: " + pending.progress())
                    : Problem.notReady(language + " is still being indexed");
        }
        return Problem.notFound("unknown language '" + language + "': "
                + (catalogue.has(language) ? "'add " + language + "' installs it" : "import a dictionary to make it"));
    }

    /** Those that can answer now; a command first prepares all that the home has. */
    List<String> ready() {
        List<String> ready = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (String language : all()) {
            try (OpenLanguage open = served == null ? borrow(language) : shelf.borrow(language)) {
                if (open != null) {
                    (open.index.about().lexemes() > 0 ? ready : empty).add(language);
                }
            }
        }
        if (ready.isEmpty() && empty.isEmpty()) {
            throw work.isEmpty()
                    ? Problem.notFound("this home has no language yet: name one, or add one")
                    : Problem.notReady("no language has been indexed yet");
        }
        // A language with no source left has no claim on any word.
        return ready.isEmpty() ? empty : ready;
    }

    /** Every language of the home, ready or not. */
    List<String> codes() {
        return all();
    }

    /** How often this process has brought an index up to date. */
    int changes() {
        return changes.get();
    }

    boolean isIndexing() {
        return work.values().stream().anyMatch(now -> !now.state().equals("failed"));
    }

    boolean isServing() {
        return served != null;
    }

    private List<String> all() {
        List<String> known = served;
        return known != null ? known : stored();
    }

    private List<String> stored() {
        Set<String> languages = new LinkedHashSet<>(catalogue.defaultLanguages());
        List<String> stored = store.languages();
        languages.retainAll(stored);
        languages.addAll(stored);
        // Of languages that explain a word equally well the first is detected, so the user's own go before the others.
        List<String> last = languages.stream().filter(store::holdsOnlyMeanings).toList();
        last.forEach(languages::remove);
        languages.addAll(last);
        onlyMeanings = last;
        return List.copyOf(languages);
    }

    void startServing() {
        if (!indexer.home().isReadOnly() && store.languages().stream().allMatch(store::holdsOnlyMeanings)) {
            // All are recorded at once, so that a server stopped halfway goes on with the rest when it starts again.
            catalogue.defaultLanguages().forEach(store::add);
        }
        List<String> languages = stored();
        served = languages;
        ScheduledExecutorService builder = thread("indexer");
        for (String language : languages) {
            if (!shelf.refresh(language)) {
                work.put(language, new Work("waiting", null));
                builder.execute(() -> buildInBackground(language));
            }
        }
        catalogue.defaultLanguages().forEach(language -> builder.execute(() -> warmUp(language)));
        watch = thread("watcher").scheduleWithFixedDelay(this::takeUpChanges, 1, 1, TimeUnit.SECONDS);
    }

    /** Explaining an unknown word loads all that is read on first use, so the first reader need not wait for it. */
    private void warmUp(String language) {
        try (OpenLanguage open = shelf.borrow(language)) {
            if (open != null) {
                open.explainer.get().cost("qqqq");
            }
        }
    }

    private void buildInBackground(String language) {
        try {
            update(language);
            progress.accept(language + ": ready");
        } catch (RuntimeException | OutOfMemoryError e) {
            String cause = e instanceof Problem ? e.getMessage() : e.toString();
            work.put(language, new Work("failed", cause));
            progress.accept(language + ": " + cause);
        }
    }

    private synchronized void takeUpChanges() {
        try {
            List<String> languages = stored();
            for (String language : languages) {
                if (shelf.refresh(language)) {
                    work.computeIfPresent(language, (unused, now) -> now.state().equals("failed") ? null : now);
                }
            }
            served = languages;
        } catch (Problem e) {
            // What is open goes on answering, and an exception would end the watch.
            progress.accept(e.getMessage());
        }
    }

    private ScheduledExecutorService thread(String name) {
        ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
        threads.add(executor);
        return executor;
    }

    List<LanguageStatus> statuses() {
        return all().stream().map(this::status).toList();
    }

    LanguageStatus status(String language) {
        if (served == null) {
            shelf.refresh(language);
        }
        String name = Locale.forLanguageTag(language).getDisplayName(Locale.ENGLISH);
        try (OpenLanguage open = shelf.borrow(language)) {
            Work now = work.getOrDefault(language, new Work(open == null ? "waiting" : "ready", null));
            About about = open == null ? new About(language, "", 0, 0, List.of()) : open.index.about();
            List<SourceStatus> sources = about.sources().stream()
                    .map(source -> new SourceStatus(
                            source.credit().id(),
                            source.credit().title(),
                            source.credit().licence(),
                            source.credit().url(),
                            source.problem()))
                    .toList();
            return new LanguageStatus(
                    language, name, open != null, now.state(), now.progress(), about.lexemes(), about.forms(), sources);
        }
    }

    @Override
    public void close() {
        if (watch != null) {
            watch.cancel(false);
        }
        threads.forEach(ScheduledExecutorService::shutdownNow);
        shelf.close();
    }
}
