package org.glossator.internal.languages;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.glossator.internal.store.Home;
import org.glossator.internal.tagging.Tagger;
import org.glossator.internal.tagging.trained.GoldCorpus;
import org.glossator.internal.tagging.trained.Lexicon;
import org.glossator.internal.tagging.trained.ModelFile;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A language's trained tagger as the home keeps it. The one that was there stays until a new one is whole. */
public record StoredModel(Home home, String language) {

    /** Changes whenever the model does; empty when there is none. */
    public String stamp() {
        return Disk.stamp(home.model(language));
    }

    /** Stores the bytes of a {@link ModelFile}. */
    public void replace(byte[] model) {
        store(model, null);
    }

    /** With a stamp, the model is replaced only if it still has it. */
    private void store(byte[] model, @Nullable String stamp) {
        try {
            Closeable lock = home.lockModel(language);
            try (lock) {
                if (stamp == null || stamp.equals(stamp())) {
                    Disk.write(new ByteArrayInputStream(model), home.model(language));
                }
            }
        } catch (IOException e) {
            throw Problem.failure("cannot write the model " + home.model(language) + ": " + Causes.of(e), e);
        }
    }

    /** One that is damaged or of another format is trained again, if the corpus in it is whole. */
    public Tagger open(Lexicon lexicon, Consumer<String> progress) {
        Path path = home.model(language);
        String stamp = stamp();
        GoldCorpus corpus;
        try (InputStream in = Files.newInputStream(path)) {
            ModelFile file = new ModelFile(in);
            Optional<Tagger> tagger = file.tagger(lexicon);
            if (tagger.isPresent()) {
                return tagger.get();
            }
            corpus = file.corpus(path.toString());
        } catch (IOException e) {
            throw Problem.failure("the model " + path + " cannot be read; train again, or delete it");
        }
        String fault = "the model " + path + " is damaged or of another format";
        if (home.isReadOnly()) {
            throw Problem.failure(fault + ", and the home is read-only");
        }
        progress.accept(fault + ": training it again");
        store(ModelFile.train(corpus, lexicon, progress), stamp);
        return open(lexicon, progress);
    }
}
