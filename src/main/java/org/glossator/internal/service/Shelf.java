package org.glossator.internal.service;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.glossator.internal.analysis.foreign.Neighbour;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.sources.ownwords.OwnWords;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/** The open indexes. Swapping one does not disturb those who are using the old. */
final class Shelf implements AutoCloseable {
    private final Indexer indexer;
    private final OwnWords ownWords;
    private final Consumer<String> warnings;
    private final Map<String, OpenLanguage> open = new ConcurrentSkipListMap<>();
    private final Map<String, Refusal> refused = new ConcurrentHashMap<>();
    private final AtomicInteger losses = new AtomicInteger();
    private final Lazy<Set<String>> neighbours = new Lazy<>(this::openAll);
    private boolean isClosed;

    private record Refusal(Path generation, String cause) {}

    Shelf(Indexer indexer, Consumer<String> warnings) {
        this.warnings = warnings;
        this.indexer = indexer;
        this.ownWords = new OwnWords(indexer.home());
    }

    /** The language, which the caller must close; null when it is not open. */
    @Nullable
    OpenLanguage borrow(String language) {
        OpenLanguage found = open.get(language);
        while (found != null && !found.retain()) {
            found = open.get(language);
        }
        return found;
    }

    boolean has(String language) {
        return open.containsKey(language);
    }

    /** Opens the language's newest index. False when it is missing, damaged, of another version or out of date. */
    boolean refresh(String language) {
        return refresh(language, false);
    }

    /** As {@link #refresh}, but an index that was refused is checked once more. */
    boolean reconsider(String language) {
        return refresh(language, true);
    }

    private synchronized boolean refresh(String language, boolean reconsider) {
        try {
            Path newest = indexer.current(language).orElse(null);
            while (newest != null && !isClosed && !hold(language, newest, reconsider)) {
                // Another process removes an index as soon as it has swapped the next in.
                Path tried = newest;
                newest = indexer.current(language)
                        .filter(now -> !now.equals(tried))
                        .orElse(null);
            }
            OpenLanguage held = open.get(language);
            if (held != null) {
                held.takeUp(ownWords, warnings);
            }
            return held != null && newest != null && indexer.isCurrent(held.index.about());
        } catch (IOException unreadable) {
            return false;
        }
    }

    private boolean hold(String language, Path generation, boolean reconsider) {
        OpenLanguage old = open.get(language);
        if (old != null && old.generation.equals(generation)) {
            return true;
        }
        Refusal refusal = refused.get(language);
        boolean wasRefused = refusal != null && refusal.generation().equals(generation);
        if (wasRefused && !reconsider) {
            return false;
        }
        try {
            Checksums checksums = indexer.checksums(generation);
            OpenLanguage fresh = new OpenLanguage(
                    generation,
                    Indexer.open(generation, checksums, wasRefused ? Occasion.FAULT : Occasion.OPENING),
                    checksums,
                    new StoredModel(indexer.home(), language),
                    question -> askOthers(language, question));
            fresh.takeUp(ownWords, warnings);
            open.put(language, fresh);
        } catch (IOException unusable) {
            refused.put(language, new Refusal(generation, Indexer.fault(unusable)));
            return false;
        }
        refused.remove(language);
        if (old != null) {
            old.close();
        }
        return true;
    }

    /** Why the last {@link #refresh} was false. */
    String fault(String language) {
        Refusal refusal = refused.get(language);
        if (refusal != null) {
            return refusal.cause();
        }
        return has(language) ? "the index does not fit the sources" : "the index is missing";
    }

    /** Checks the open indexes, and takes off those that are damaged. Lookups go on meanwhile. */
    void verify(Occasion occasion) {
        open.forEach((language, held) -> {
            try {
                held.checksums.verify(occasion);
            } catch (IOException damage) {
                takeOff(language, held, damage);
            }
        });
    }

    private synchronized void takeOff(String language, OpenLanguage held, IOException damage) {
        // Files that were removed are still whole for those who have them open, and refresh sees to their successors.
        if (damage instanceof NoSuchFileException || Thread.currentThread().isInterrupted()) {
            return;
        }
        if (open.remove(language, held)) {
            refused.put(language, new Refusal(held.generation, Indexer.fault(damage)));
            losses.incrementAndGet();
            held.close();
        }
    }

    /** How many indexes have been found damaged while they were open. */
    int losses() {
        return losses.get();
    }

    /** Equal to what it was before only if no index has been swapped and no own word has changed since. */
    List<Object> edition() {
        List<Object> edition = new ArrayList<>();
        open.values().forEach(language -> edition.add(language.index.own()));
        return edition;
    }

    /** Opens whatever the home has ready, but never waits for an index to be built. */
    private List<Proposal> askOthers(String asker, Function<Neighbour, List<Proposal>> question) {
        List<Proposal> answers = new ArrayList<>();
        for (String language : neighbours.get()) {
            try (OpenLanguage other = language.equals(asker) ? null : borrow(language)) {
                if (other != null) {
                    answers.addAll(question.apply(other.explainer.get()));
                }
            }
        }
        return answers;
    }

    private Set<String> openAll() {
        indexer.store().languages().forEach(this::refresh);
        return open.keySet();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        List<OpenLanguage> held = List.copyOf(open.values());
        open.clear();
        held.forEach(OpenLanguage::close);
    }
}
