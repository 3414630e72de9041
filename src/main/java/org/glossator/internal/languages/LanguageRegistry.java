package org.glossator.internal.languages;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.glossator.internal.analysis.foreign.Neighbour;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.ownwords.OwnWords;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.GenerationManager;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.HomeVersion;
import org.glossator.internal.store.Shared;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Memo;

/** The open generation of each language. Swapping one does not disturb those who are using the old. */
final class LanguageRegistry implements AutoCloseable {
    private final Home home;
    private final SourceStore store;
    private final HomeVersion version;
    private final Consumer<String> warnings;
    private final Map<String, GenerationManager<Optional<OpenLanguage>>> managers = new ConcurrentSkipListMap<>();
    private final Map<String, Refusal> refused = new ConcurrentHashMap<>();
    private final AtomicInteger losses = new AtomicInteger();
    private final Lazy<Set<String>> neighbours = new Lazy<>(this::openAll);
    private final Memo sought = new Memo();
    private boolean isClosed;

    private record Refusal(Path generation, String cause) {}

    LanguageRegistry(Home home, SourceStore store, HomeVersion version, Consumer<String> warnings) {
        this.home = home;
        this.store = store;
        this.version = version;
        this.warnings = warnings;
    }

    /** Lends the language to the action; empty when it is not open. */
    <T> Optional<T> ifOpen(String language, Function<OpenLanguage, T> action) {
        GenerationManager<Optional<OpenLanguage>> manager = managers.get(language);
        if (manager == null) {
            return Optional.empty();
        }
        try (Shared<Optional<OpenLanguage>> open = manager.borrow()) {
            return open.get().map(action);
        }
    }

    boolean has(String language) {
        return ifOpen(language, open -> open).isPresent();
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
        Generations generations = new Generations(home.index(language));
        try {
            Path newest = generations.current().orElse(null);
            while (newest != null && !isClosed && !hold(language, newest, reconsider)) {
                // Another process removes an index as soon as it has swapped the next in.
                Path tried = newest;
                newest = generations.current().filter(now -> !now.equals(tried)).orElse(null);
            }
            takeUpOwnFiles(language);
            return newest != null
                    && ifOpen(language, open -> open.layers().list.fingerprint().equals(store.fingerprint(language)))
                            .orElse(false);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private boolean hold(String language, Path generation, boolean reconsider) {
        if (ifOpen(language, open -> open.layers().generation.equals(generation))
                .orElse(false)) {
            return true;
        }
        Refusal refusal = refused.get(language);
        boolean wasRefused = refusal != null && refusal.generation().equals(generation);
        if (wasRefused && !reconsider) {
            return false;
        }
        Occasion occasion = wasRefused ? Occasion.FAULT : Occasion.OPENING;
        try {
            managers.computeIfAbsent(language, unused -> new GenerationManager<>(Optional.empty(), version))
                    .update(old -> opened(
                            language,
                            OpenLayers.open(
                                    generation,
                                    old.map(OpenLanguage::layers).orElse(null),
                                    occasion,
                                    !home.isReadOnly())));
        } catch (IOException unusable) {
            refused.put(language, new Refusal(generation, OpenLayers.fault(unusable)));
            return false;
        }
        refused.remove(language);
        return true;
    }

    /** Own words and a trained tagger change without a build. */
    private void takeUpOwnFiles(String language) throws IOException {
        GenerationManager<Optional<OpenLanguage>> manager = managers.get(language);
        if (manager != null) {
            manager.update(old -> old.isEmpty() || old.get().stamp().equals(stamp(language))
                    ? null
                    : opened(language, old.get().layers().retained()));
        }
    }

    private String stamp(String language) {
        return new OwnWords(home).stamp(language) + " " + new StoredModel(home, language).stamp();
    }

    /** The result closes the layers. */
    private Shared<Optional<OpenLanguage>> opened(String language, OpenLayers layers) throws IOException {
        try {
            String stamp = stamp(language);
            OwnWords.Contents own = new OwnWords(home).read(language);
            own.damage().forEach(warnings);
            LexiconView stored = layers.view();
            LanguageView withOwnWords = view(Visibility.PRIVATE, OwnLayer.over(stored, own.words()));
            return new Shared<>(
                    Optional.of(new OpenLanguage(layers, stamp, view(Visibility.PUBLIC, stored), withOwnWords)),
                    layers);
        } catch (IOException | RuntimeException e) {
            layers.close();
            throw new IOException(Causes.of(e), e);
        }
    }

    private LanguageView view(Visibility visibility, LexiconView index) {
        String language = index.language();
        return new LanguageView(visibility, index, new Others(language, visibility), new StoredModel(home, language));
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
        for (String language : managers.keySet()) {
            ifOpen(language, OpenLanguage::layers).ifPresent(layers -> {
                try {
                    layers.checksums.verify(occasion);
                } catch (IOException damage) {
                    takeOff(language, layers.generation, damage);
                }
            });
        }
    }

    private synchronized void takeOff(String language, Path generation, IOException damage) {
        // Files that were removed are still whole for those who have them open, and refresh sees to their successors.
        if (damage instanceof NoSuchFileException || Thread.currentThread().isInterrupted()) {
            return;
        }
        if (ifOpen(language, open -> open.layers().generation.equals(generation))
                .orElse(false)) {
            refused.put(language, new Refusal(generation, OpenLayers.fault(damage)));
            losses.incrementAndGet();
            Objects.requireNonNull(managers.get(language)).clear();
        }
    }

    /** How many indexes have been found damaged while they were open. */
    int losses() {
        return losses.get();
    }

    /** Opens whatever the home has ready, but never waits for an index to be built. */
    private final class Others implements Neighbours {
        private final String asker;
        private final Visibility visibility;

        Others(String asker, Visibility visibility) {
            this.asker = asker;
            this.visibility = visibility;
        }

        @Override
        public List<Proposal> ask(Function<Neighbour, List<Proposal>> question) {
            List<Proposal> answers = new ArrayList<>();
            for (String language : neighbours.get()) {
                if (!language.equals(asker)) {
                    ifOpen(
                                    language,
                                    other -> question.apply(
                                            other.view(visibility).explainer()))
                            .ifPresent(answers::addAll);
                }
            }
            return answers;
        }

        @Override
        public <T> Optional<T> ask(String language, Function<LexiconView, Optional<T>> question) {
            sought.get(language, () -> store.languages().contains(language) && refresh(language));
            return ifOpen(
                            language,
                            other -> question.apply(other.view(visibility).index()))
                    .flatMap(answer -> answer);
        }
    }

    private Set<String> openAll() {
        store.languages().forEach(this::refresh);
        return managers.keySet();
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        managers.values().forEach(GenerationManager::clear);
    }
}
