package org.glossator.internal.index.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexOutput;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconIndex.Posting;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormTableTest {
    @TempDir
    Path scratch;

    private LexiconIndex index() {
        TestIndex words = new TestIndex("xx");
        for (int stem = 0; stem < 500; stem++) {
            String lemma = "w" + Integer.toString(stem, 26);
            words.inflected(Pos.NOUN, "", lemma, lemma + "a:Number=Plur", "shared" + stem % 9 + ":Case=Gen");
        }
        return words.build(scratch);
    }

    @Test
    void holdsExactlyLucenesPostings() throws IOException {
        try (LexiconIndex index = index()) {
            TermsEnum terms = index.reader().terms(Fields.FORM).iterator();
            while (terms.next() != null) {
                List<Posting> expected = new ArrayList<>();
                PostingsEnum postings = terms.postings(null, PostingsEnum.FREQS);
                while (postings.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
                    expected.add(new Posting(index.lexeme(postings.docID()), postings.freq()));
                }
                assertThat(index.withForm(terms.term().utf8ToString())).isEqualTo(expected);
                assertThat(index.withForm(terms.term().utf8ToString() + "!")).isEmpty();
            }
            assertThat(index.withForm("shared0")).hasSize(56);
        }
    }

    @Test
    void isTheSameWhenWrittenInManyPasses() throws IOException {
        try (LexiconIndex index = index()) {
            assertThat(bytes(new FormTableWriter(index.reader(), 40)))
                    .isEqualTo(bytes(new FormTableWriter(index.reader())));
        }
    }

    private static byte[] bytes(FormTableWriter writer) throws IOException {
        ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();
        writer.write(new ByteBuffersIndexOutput(bytes, "table", "table"));
        return bytes.toArrayCopy();
    }
}
