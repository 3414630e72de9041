package org.glossator.internal.sources;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glossator.internal.formats.Glossaries;
import org.glossator.internal.formats.Pronunciations;
import org.glossator.internal.formats.wordlist.LexiconTagger;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.catalogue.Listing;
import org.glossator.internal.sources.catalogue.Readers;
import org.glossator.internal.sources.download.DownloadCache;
import org.glossator.internal.sources.imports.Manifest;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Problem;

/** Obtains the catalogue's sources of one language, and joins each reader to the others that it leans on. */
final class Gatherer {
    private final Catalogue catalogue;
    private final DownloadCache cache;
    private final String language;
    private final Consumer<String> progress;

    Gatherer(Catalogue catalogue, DownloadCache cache, String language, Consumer<String> progress) {
        this.catalogue = catalogue;
        this.cache = cache;
        this.language = language;
        this.progress = progress;
    }

    /** All that the language takes, whether on or off: the user's arrangement applies when a word is asked. */
    SourceStore.Gathered gather(Manifest manifest) {
        List<Listing> listings = catalogue.taken(language, manifest);
        Map<String, Entries> opened = new HashMap<>();
        List<SourceStore.Missing> missing = new ArrayList<>();
        for (Listing listing : listings) {
            try {
                Entries read = Readers.open(
                        listing, listing.isCore() ? List.of() : obtain(listing.from(), listing.files()), language);
                opened.put(listing.id(), used(listing, read));
            } catch (IOException | Problem e) {
                missing.add(new SourceStore.Missing(listing.credit(), Causes.of(e)));
            }
        }
        List<Source> sources = new ArrayList<>();
        for (Listing listing : listings) {
            Entries entries = opened.get(listing.id());
            if (entries != null) {
                sources.add(new Source(listing.credit(), listing.role(), indexed(listing, entries, opened)));
            }
        }
        return new SourceStore.Gathered(sources, missing);
    }

    private Entries indexed(Listing listing, Entries entries, Map<String, Entries> opened) {
        if (listing.use() == Listing.Use.HINT) {
            return sink -> {};
        }

        List<Entries> hints = listing.hints().stream()
                .map(opened::get)
                .filter(Objects::nonNull)
                .toList();
        if (listing.use() == Listing.Use.PRONUNCIATIONS) {
            return Pronunciations.of(entries, hints);
        }
        return listing.hints().isEmpty() ? entries : LexiconTagger.tagged(language, entries, hints);
    }

    private Entries used(Listing listing, Entries entries) {
        if (listing.use() == null) {
            return entries;
        }
        return switch (listing.use()) {
            case HINT, PRONUNCIATIONS -> entries;
            case SPELLINGS -> spellings(entries);
            case TURNED_ROUND -> withCounts(listing, counts -> Glossaries.turnedRound(entries, counts));
            case RANKED -> withCounts(listing, counts -> Glossaries.ranked(entries, counts));
        };
    }

    /** The counts are loaded for each reading, and so take no memory between readings. */
    private Entries withCounts(Listing listing, Function<ToDoubleFunction<String>, Entries> ranking) {
        Entries list = "en".equals(listing.glosses()) ? englishCounts() : sink -> {};
        return sink -> {
            Map<String, Double> counts = new HashMap<>();
            list.readInto(entry -> counts.merge(Letters.lower(entry.lemma()), entry.count(), Double::sum));
            ranking.apply(word -> counts.getOrDefault(Letters.lower(word), 0.0)).readInto(sink);
        };
    }

    private Entries englishCounts() {
        Catalogue.Counts counts = catalogue.englishCounts();
        if (counts != null) {
            try {
                return Readers.open("frequency-list", obtain(counts.from(), List.of(counts.file())), "en");
            } catch (IOException e) {
                progress.accept("glosses are ranked without English frequencies: " + Causes.of(e));
            }
        }
        return sink -> {};
    }

    private static Entries spellings(Entries lexicon) {
        return sink -> lexicon.readInto(new EntrySink() {
            @Override
            public void accept(Entry entry) throws IOException {
                if (entry.forms().isEmpty()) {
                    sink.accept(Entry.word(entry.lemma(), 0));
                }
                for (Form form : entry.forms()) {
                    sink.accept(Entry.word(form.form(), 0));
                }
            }

            @Override
            public void skipped(String place, String cause) {
                sink.skipped(place, cause);
            }
        });
    }

    private List<Path> obtain(String from, List<String> paths) throws IOException {
        return cache.obtain(catalogue.origin(from), paths, progress);
    }
}
