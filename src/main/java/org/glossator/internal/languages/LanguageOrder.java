package org.glossator.internal.languages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.catalogue.Catalogue;

/** Which languages a home has, in the order in which they are shown and tried. */
final class LanguageOrder {
    private final Catalogue catalogue;
    private final SourceStore store;

    /** As of the last reading of the home. */
    private volatile List<String> onlyMeanings = List.of();

    LanguageOrder(Catalogue catalogue, SourceStore store) {
        this.catalogue = catalogue;
        this.store = store;
    }

    List<String> read() {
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
