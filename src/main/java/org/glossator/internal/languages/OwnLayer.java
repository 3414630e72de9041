package org.glossator.internal.languages;

import java.io.IOException;
import java.util.List;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Source;

/** The user's own words as the topmost layer. It is built in memory, so that a change needs no build on disk. */
final class OwnLayer {
    private static final Source.Credit CREDIT = new Source.Credit("own-words", "Your own words", null, null, "en");

    /** Whoever adds a word is meeting it, so each form counts as fairly common: two in a million. */
    private static final double FORM_COUNT = Fields.CORPUS_SIZE * 2e-6;

    private OwnLayer() {}

    static LexiconView over(LexiconView stored, List<OwnWord> words) throws IOException {
        if (words.isEmpty()) {
            return stored;
        }
        Source source = new Source(CREDIT, sink -> {
            for (OwnWord word : words) {
                sink.accept(word.entry());
            }
        });
        return stored.under(IndexBuilder.inMemory(
                new IndexBuilder.Plan(stored.language(), List.of(source), List.of(), stored, FORM_COUNT)));
    }
}
