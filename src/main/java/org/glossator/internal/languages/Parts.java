package org.glossator.internal.languages;

import java.util.function.Consumer;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.HomeVersion;

/** What the service and its build policy both work with. */
record Parts(
        Home home,
        Catalogue catalogue,
        SourceStore store,
        LanguageOrder order,
        LanguageRegistry registry,
        IndexUpdater updater,
        HomeVersion version,
        Consumer<String> progress) {
    static Parts of(Home home, Catalogue catalogue, HomeVersion version, Consumer<String> progress) {
        SourceStore store = new SourceStore(home, catalogue);
        LanguageRegistry registry = new LanguageRegistry(home, store, version, progress);
        return new Parts(
                home,
                catalogue,
                store,
                new LanguageOrder(catalogue, store),
                registry,
                new IndexUpdater(home, store, registry),
                version,
                progress);
    }
}
