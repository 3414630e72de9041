package org.glossator.internal.features.tagging;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.languages.LanguageService;
import org.glossator.internal.languages.StoredModel;
import org.glossator.internal.lookup.LookupService;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.tagging.trained.GoldCorpus;
import org.glossator.internal.tagging.trained.ModelFile;
import org.glossator.internal.util.Problem;

/** Trains a language's tagger on a user's corpus. */
public final class TrainingService {
    private final LookupService lookups;
    private final LanguageService languages;

    public TrainingService(LookupService lookups) {
        this.lookups = lookups;
        this.languages = lookups.languages();
    }

    /** Returns the number of tokens learnt from. The file is checked before anything in the home changes. */
    public int train(String code, Path file, Consumer<String> progress) {
        String language = LanguageCode.canonical(code);
        languages.home().requireWritable();
        GoldCorpus corpus = read(file, language);
        languages.makeIfUnknown(language);
        Consumer<String> report = line -> progress.accept(language + ": " + line);
        byte[] model = lookups.using(language, pipeline -> ModelFile.train(corpus, pipeline.lexicon(), report));
        new StoredModel(languages.home(), language).replace(model);
        languages.refresh(language);
        return corpus.tokens();
    }

    private static GoldCorpus read(Path file, String language) {
        if (!Files.isRegularFile(file)) {
            throw Problem.badCall("there is no file " + file);
        }
        try (Reader text = TextLines.open(file, new ReadOptions(language, null, null))) {
            return GoldCorpus.read(text, file.toString());
        } catch (IOException e) {
            throw Problem.failure("cannot read " + file + ": " + e, e);
        }
    }
}
