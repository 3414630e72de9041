package org.glossator.internal.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test class explainers of small lexicons, whose indexes it closes and deletes when the class is done. */
public final class Explainers implements BeforeAllCallback, AfterAllCallback {
    private final List<LexiconView> indexes = new ArrayList<>();
    private Path scratch;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        scratch = Files.createTempDirectory("glossator-indexes");
    }

    public Explainer of(TestIndex lexicon) {
        LexiconView index = lexicon.build(scratch);
        indexes.add(index);
        return new Explainer(index);
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        IOUtils.close(indexes);
        IOUtils.rm(scratch);
    }
}
