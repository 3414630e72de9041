package org.glossator.internal.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.glossator.internal.index.About;
import org.glossator.internal.model.LanguageName;
import org.glossator.internal.service.Answers.LanguageStatus;
import org.glossator.internal.service.Answers.SourceStatus;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Problem;

/**
 * Lends a home's languages. A command waits for the one that it needs to be added or built; a server never does, but
 * leaves that to its {@link Upkeep}.
 */
final class Languages implements AutoCloseable {
    private final Home home;
    private final Catalogue catalogue;
    private final SourceStore store;
    private final Consumer<String> progress;
    private final Roster roster;
    private final Shelf shelf;
    private final Builds builds;
    private final Revisions revisions;
    private final Lazy<Upkeep> upkeep;

    /** Those that a command has compared with their sources; the shelf also holds what was opened in passing. */
    private final Set<String> prepared = ConcurrentHashMap.newKeySet();

    Languages(Home home, Catalogue catalogue, Consumer<String> progress) {
        this.home = home;
        this.catalogue = catalogue;
        this.store = new SourceStore(home, catalogue);
        this.progress = progress;
        Indexer indexer = new Indexer(home, store);
        this.roster = new Roster(catalogue, store);
        this.shelf = new Shelf(indexer, progress);
        this.builds = new Builds(indexer, shelf, progress);
        this.revisions = new Revisions(this, catalogue, store, progress);
        this.upkeep = new Lazy<>(() -> new Upkeep(roster, shelf, builds, progress));
    }

    Home home() {
        return home;
    }

    /** For reading; changes go through {@link #revisions}. */
    SourceStore store() {
        return store;
    }

    Revisions revisions() {
        return revisions;
    }

    void revise(String language, Indexer.Change change, boolean thorough, Consumer<String> listener) {
        builds.revise(language, change, thorough, listener);
        if (isServing()) {
            upkeep.get().takeUpNow();
        }
    }

    /** Takes up a change to the language's own words or model. */
    void refresh(String language) {
        shelf.refresh(language);
    }

    List<Object> edition() {
        return shelf.edition();
    }

    /** The language, which the caller must close. */
    OpenLanguage borrow(String code) {
        String language = LanguageCode.canonical(code);
        if (!isServing() && !(prepared.contains(language) && shelf.has(language))) {
            prepare(language);
        }
        OpenLanguage open = shelf.borrow(language);
        if (open == null) {
            throw unavailable(language);
        }
        return open;
    }

    private void prepare(String language) {
        if (!store.languages().contains(language)) {
            if (catalogue.has(language) && !home.isReadOnly()) {
                revisions.addUnasked(language);
            }
        } else if (!builds.open(language)) {
            store.requireReadable(language);
            Problem failure = builds.recentFailure(language)
                    .or(() -> builds.rebuild(language))
                    .orElse(null);
            if (failure != null && !shelf.has(language)) {
                throw failure;
            } else if (failure != null) {
                progress.accept(failure.getMessage() + "; answering from the index as it was");
            }
        }
        if (shelf.has(language)) {
            prepared.add(language);
        }
    }

    private Problem unavailable(String language) {
        Builds.Work work = builds.state(language);
        if (work.state().equals("failed")) {
            return Problem.notReady(language + " could not be indexed: " + work.progress());
        }
        if (work.state().equals("indexing") || codes().contains(language)) {
            return Problem.notReady(language + " is still being indexed");
        }
        return Problem.notFound("unknown language '" + language + "': "
                + (catalogue.has(language) ? "'add " + language + "' installs it" : "import a dictionary to make it"));
    }

    /** Checks every open index, since one language asks the others. True if any was lost since {@code losses}. */
    boolean findDamage(int losses) {
        shelf.verify(Occasion.FAULT);
        return losses() != losses;
    }

    int losses() {
        return shelf.losses();
    }

    /** Those that can answer now; a command first prepares all that the home has, and passes over any that fails. */
    List<String> ready() {
        List<String> ready = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        List<String> all = codes();
        Problem failure = null;
        for (String language : all) {
            boolean isNews = !isServing() && builds.recentFailure(language).isEmpty();
            try (OpenLanguage open = isServing() ? shelf.borrow(language) : borrow(language)) {
                if (open != null) {
                    (open.index.about().lexemes() > 0 ? ready : empty).add(language);
                }
            } catch (Problem problem) {
                failure = builds.recentFailure(language).orElseThrow(() -> problem);
                if (isNews && all.size() > 1) {
                    progress.accept(language + " is left out: " + problem.getMessage());
                }
            }
        }
        if (ready.isEmpty() && empty.isEmpty()) {
            if (failure != null) {
                throw failure;
            }
            throw all.isEmpty()
                    ? Problem.notFound("this home has no language yet: name one, or add one")
                    : Problem.notReady("no language has been indexed yet");
        }
        // A language with no source left has no claim on any word.
        return ready.isEmpty() ? empty : ready;
    }

    /** Every language of the home, ready or not. */
    List<String> codes() {
        return roster.codes();
    }

    double handicap(String language) {
        return roster.handicap(language);
    }

    /** How often this process has brought an index up to date. */
    int changes() {
        return builds.changes();
    }

    boolean isIndexing() {
        return (isServing() && upkeep.get().hasQueue())
                || codes().stream().anyMatch(code -> builds.state(code).state().equals("indexing"));
    }

    boolean isServing() {
        return roster.isKept();
    }

    /** The check is run in the background, each second, for every language that answers. */
    void startServing(Consumer<String> check) {
        if (!home.isReadOnly() && store.languages().stream().allMatch(store::holdsOnlyMeanings)) {
            revisions.recordDefaults();
        }
        upkeep.get().start(catalogue.defaultLanguages(), check);
    }

    /** A command runs the task now, and a server in the background. */
    void soon(Runnable task) {
        if (isServing()) {
            upkeep.get().later(task);
        } else {
            task.run();
        }
    }

    List<LanguageStatus> statuses() {
        return codes().stream().map(this::status).toList();
    }

    LanguageStatus status(String language) {
        if (!isServing()) {
            builds.open(language);
        }
        String name = LanguageName.of(language);
        Builds.Work now = builds.state(language);
        try (OpenLanguage open = shelf.borrow(language)) {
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
        if (upkeep.isLoaded()) {
            upkeep.get().close();
        }
        shelf.close();
    }
}
