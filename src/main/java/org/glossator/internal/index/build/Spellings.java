package org.glossator.internal.index.build;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.store.Directory;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.LetterModel;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Paradigm.Cell;
import org.glossator.internal.model.Standing;
import org.glossator.internal.store.IndexFiles;

/** Learns how a language spells its lemmas, and how it spells its forms. */
final class Spellings {
    /** More would teach little, and the models would outgrow the heap. */
    private static final int MOST_WORDS = 500_000;

    private final long stride;
    private long offered;
    private final Folding folding;
    private final LetterModel lemmas = new LetterModel();
    private final LetterModel forms = new LetterModel();
    private int learnt;

    Spellings(Folding folding, long keys) {
        this.stride = keys / MOST_WORDS + 1;
        this.folding = folding;
    }

    void learn(Draft draft, Paradigm paradigm) {
        if (draft.standing == Standing.TOKEN || draft.lemma.indexOf(' ') >= 0 || offered++ % stride != 0) {
            return;
        }
        lemmas.learn(folding.key(draft.lemma));
        // One form of each lexeme, each cell in turn, so that large tables do not outweigh the rest.
        List<Cell> cells = paradigm.cells();
        String form = cells.get(learnt++ % cells.size()).rewrite().apply(draft.lemma);
        forms.learn(folding.key(form == null ? draft.lemma : form));
    }

    void write(Directory directory) throws IOException {
        IndexFiles.write(directory, IndexFiles.LEMMA_LETTERS, lemmas::write);
        IndexFiles.write(directory, IndexFiles.FORM_LETTERS, forms::write);
    }
}
