package org.glossator.internal.service;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.paradigm.TableGuesser;
import org.glossator.internal.sources.ownwords.OwnWords;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.tagging.Readings;
import org.glossator.internal.tagging.Tagger;
import org.glossator.internal.tagging.rules.RuleTagger;
import org.glossator.internal.tagging.text.Tokeniser;
import org.glossator.internal.tagging.trained.Lexicon;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/** One generation of a language's index in use. Its files stay mapped until its last user has closed it. */
final class OpenLanguage implements AutoCloseable {
    final Path generation;
    final LexiconView index;
    final Lazy<Explainer> explainer;
    final Lazy<TableGuesser> tables;
    final Lazy<Tokeniser> tokeniser = new Lazy<>(() -> Tokeniser.of(code()));
    final Lazy<Readings> readings;
    final Checksums checksums;
    private final StoredModel model;
    final LearntWords corpusWords;
    private final Lazy<RuleTagger> ruleTagger;

    /** The trained one if the home has a model; replaced when the model is. */
    volatile Lazy<Tagger> tagger;

    private @Nullable String modelStamp;
    private final AtomicInteger users = new AtomicInteger(1);
    private @Nullable String ownStamp;

    OpenLanguage(Path generation, LexiconView index, Checksums checksums, StoredModel model, Neighbours neighbours) {
        this.generation = generation;
        this.index = index;
        this.checksums = checksums;
        this.tables = new Lazy<>(() -> new TableGuesser(index));
        this.explainer = new Lazy<>(() -> new Explainer(index, neighbours));
        this.readings = new Lazy<>(() -> new Readings(explainer.get()));
        this.ruleTagger = new Lazy<>(() -> new RuleTagger(code(), readings.get()));
        this.tagger = new Lazy<>(ruleTagger::get);
        this.corpusWords = new LearntWords(index);
        this.model = model;
    }

    /** Called under the shelf's lock. */
    void takeUp(OwnWords words, Consumer<String> warnings) {
        String stamp = words.stamp(code());
        if (!stamp.equals(ownStamp)) {
            OwnWords.Contents own = words.read(code());
            index.layOver(own.words().stream().map(OwnWord::entry).toList());
            own.damage().forEach(warnings);
            if (readings.isLoaded()) {
                readings.get().forget();
            }
            ownStamp = stamp;
        }
        String trained = model.stamp();
        if (!trained.equals(modelStamp)) {
            tagger = new Lazy<>(() -> trained.isEmpty() ? ruleTagger.get() : model.open(lexicon(), warnings));
            modelStamp = trained;
        }
    }

    Lexicon lexicon() {
        return new Lexicon(readings.get()::of, ruleTagger.get()::narrow);
    }

    String code() {
        return index.about().language();
    }

    /** False when it has been closed for good. */
    boolean retain() {
        return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    @Override
    public void close() {
        if (users.decrementAndGet() == 0) {
            IOUtils.closeWhileHandlingException(index);
        }
    }
}
