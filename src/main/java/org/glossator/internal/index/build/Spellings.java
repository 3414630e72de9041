package org.glossator.internal.index.build;

import com.carrotsearch.hppc.BitMixer;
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
    /** More would teach little. */
    private static final int MOST_WORDS = 1_500_000;

    private final long stride;

    private final Folding folding;
    private final LetterModel lemmas = new LetterModel();
    private final LetterModel forms = new LetterModel();

    Spellings(Folding folding, long keys) {
        this.stride = keys / MOST_WORDS + 1;
        this.folding = folding;
    }

    void learn(Draft draft, Paradigm paradigm) {
        // Sampled by hash and not by place, so that a new entry does not shift the whole sample.
        int hash = BitMixer.mix32(draft.lemma.hashCode()) >>> 1;
        if (draft.standing == Standing.TOKEN || draft.lemma.indexOf(' ') >= 0 || hash % stride != 0) {
            return;
        }
        lemmas.learn(folding.key(draft.lemma));
        // One form of each lexeme, so that large tables do not outweigh the rest.
        List<Cell> cells = paradigm.cells();
        String form = cells.get((int) (hash / stride % cells.size())).rewrite().apply(draft.lemma);
        forms.learn(folding.key(form == null ? draft.lemma : form));
    }

    void write(Directory directory) throws IOException {
        IndexFiles.write(directory, IndexFiles.LEMMA_LETTERS, lemmas::write);
        IndexFiles.write(directory, IndexFiles.FORM_LETTERS, forms::write);
    }
}
