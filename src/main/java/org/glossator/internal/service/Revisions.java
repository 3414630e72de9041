package org.glossator.internal.service;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.sources.SourceList;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.imports.CheckedImport;
import org.glossator.internal.sources.imports.ImportOutcome;
import org.glossator.internal.sources.imports.ImportRequest;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Changes what a home's languages are built from. A change returns once its index answers, or else is undone. */
final class Revisions {
    private final Languages languages;
    private final Catalogue catalogue;
    private final SourceStore store;
    private final Consumer<String> progress;

    Revisions(Languages languages, Catalogue catalogue, SourceStore store, Consumer<String> progress) {
        this.languages = languages;
        this.catalogue = catalogue;
        this.store = store;
        this.progress = progress;
    }

    void add(String language, @Nullable String glosses, Consumer<String> listener) {
        languages.revise(language, () -> store.add(language, glosses), true, listener);
    }

    void addMeanings(String language, Consumer<String> listener) {
        languages.revise(language, () -> store.addMeanings(language), true, listener);
    }

    /** For a language that a command needs and the home lacks. */
    void addUnasked(String language) {
        progress.accept(language + " is not in this home yet: adding it from the catalogue");
        add(language, null, progress);
    }

    /** Gives a language that neither the home nor the catalogue knows an empty lexicon. */
    void makeIfUnknown(String language) {
        if (!catalogue.has(language) && !store.languages().contains(language)) {
            languages.revise(language, () -> store.make(language), false, progress);
        }
    }

    /** A text needs no dictionary, so a new language whose sources cannot be had starts with an empty lexicon too. */
    void makeForCorpus(String language) {
        makeIfUnknown(language);
        if (languages.isServing()
                || store.languages().contains(language)
                || catalogue.defaultLanguages().contains(language)) {
            return;
        }
        try {
            addUnasked(language);
        } catch (Problem unobtainable) {
            progress.accept(unobtainable.getMessage());
            progress.accept(language + " goes on with its corpus alone; 'add " + language + "' tries again");
            languages.revise(language, () -> store.make(language), false, progress);
        }
    }

    ImportOutcome importFile(ImportRequest request, Consumer<String> listener) {
        languages.home().requireWritable();
        try (CheckedImport checked = CheckedImport.of(request, listener)) {
            String language = checked.language();
            List<ImportOutcome> imported = new ArrayList<>();
            languages.revise(language, () -> imported.add(store.keep(checked, listener)), false, listener);
            if (!store.isAdded(language) && catalogue.has(language)) {
                listener.accept(
                        language + " holds only what was imported; 'add " + language + "' would bring its morphology");
            }
            return imported.get(0);
        }
    }

    void arrange(String language, IOConsumer<SourceList> change, Consumer<String> listener) {
        languages.revise(language, () -> store.sources(language).atOnce(change), false, listener);
    }

    /** All are recorded at once, so that a server stopped halfway goes on with the rest when it starts again. */
    void recordDefaults() {
        for (String language : catalogue.defaultLanguages()) {
            Closeable lock = languages.home().lock(language);
            try {
                store.add(language);
            } finally {
                IOUtils.closeWhileHandlingException(lock);
            }
        }
    }
}
