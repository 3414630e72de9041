package org.glossator.internal.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.Proposal;
import org.glossator.internal.index.Lazy;
import org.glossator.internal.sources.OwnWords;
import org.jspecify.annotations.Nullable;

/** The open indexes. Swapping one does not disturb those who are using the old. */
final class Shelf implements AutoCloseable {
    private final Indexer indexer;
    private final OwnWords ownWords;
    private final Consumer<String> warnings;
    private final Map<String, OpenLanguage> open = new ConcurrentSkipListMap<>();
    private final Lazy<Set<String>> neighbours = new Lazy<>(this::openAll);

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

    /** Opens the language's newest index. False when it is missing, damaged, of another version or out of date. */
    synchronized boolean refresh(String language) {
        try {
            Optional<Path> newest = indexer.current(language);
            if (newest.isEmpty()) {
                return false;
            }
            OpenLanguage held = open.get(language);
            if (held == null || !held.generation.equals(newest.get())) {
                held = new OpenLanguage(
                        newest.get(), indexer.home().model(language), question -> askOthers(language, question));
                held.takeUp(ownWords, warnings);
                OpenLanguage old = open.put(language, held);
                if (old != null) {
                    old.close();
                }
            }
            held.takeUp(ownWords, warnings);
            return indexer.isCurrent(held.index.about());
        } catch (IOException unusable) {
            return false;
        }
    }

    /** Equal to what it was before only if no index has been swapped and no own word has changed since. */
    List<Object> edition() {
        List<Object> edition = new ArrayList<>();
        open.values().forEach(language -> edition.add(language.index.own()));
        return edition;
    }

    /** Opens whatever the home has ready, but never waits for an index to be built. */
    private List<Proposal> askOthers(String asker, Function<Explainer, List<Proposal>> question) {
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
        List<OpenLanguage> held = List.copyOf(open.values());
        open.clear();
        held.forEach(OpenLanguage::close);
    }
}
