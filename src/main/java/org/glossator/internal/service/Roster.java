package org.glossator.internal.service;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** Which languages a home has, in the order in which they are shown and tried. */
final class Roster {
    private final Catalogue catalogue;
    private final SourceStore store;

    /** Null unless serving, when reading the home each time would be too slow. */
    private volatile @Nullable List<String> kept;

    /** As of the last reading of the home. */
    private volatile List<String> onlyMeanings = List.of();

    Roster(Catalogue catalogue, SourceStore store) {
        this.catalogue = catalogue;
        this.store = store;
    }

    List<String> codes() {
        List<String> known = kept;
        return known != null ? known : read();
    }

    /** From now on {@link #codes} are these, until the next call. Each is given to the action first. */
    synchronized void keep(Consumer<String> action) {
        List<String> languages = read();
        languages.forEach(action);
        kept = languages;
    }

    boolean isKept() {
        return kept != null;
    }

    private List<String> read() {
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

    /** What detection adds to a word's cost: the languages kept for recipes are together as likely as one other. */
    double handicap(String language) {
        List<String> sharing = onlyMeanings;
        return sharing.contains(language) ? Math.log(sharing.size()) : 0;
    }
}
