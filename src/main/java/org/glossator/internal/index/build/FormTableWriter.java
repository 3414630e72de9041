package org.glossator.internal.index.build;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.glossator.internal.index.FormTable.ENTRY_INTS;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.FormTable;

/** Writes a {@link FormTable} from a finished index. */
final class FormTableWriter {
    /** The terms are read again for each so many entries, which bounds the heap. */
    private static final int ENTRIES_A_PASS = 6_000_000;

    private static final int KEYS_A_BUCKET = 4;

    private final LeafReader leaf;
    private final Terms forms;
    private final int entriesAPass;
    private final int buckets;

    FormTableWriter(LeafReader leaf) throws IOException {
        this(leaf, ENTRIES_A_PASS);
    }

    FormTableWriter(LeafReader leaf, int entriesAPass) throws IOException {
        this.leaf = leaf;
        this.forms = Terms.getTerms(leaf, Fields.FORM);
        this.entriesAPass = entriesAPass;
        this.buckets = Math.toIntExact(Math.max(0, forms.size()) / KEYS_A_BUCKET + 1);
    }

    void write(IndexOutput out) throws IOException {
        int[] places = writeLexemes(out);
        int[] starts = starts();
        long entriesAt = out.alignFilePointer(Integer.BYTES);
        for (int from = 0, to = 1; from < buckets; from = to++) {
            while (to < buckets && starts[to + 1] - starts[from] <= entriesAPass) {
                to++;
            }
            for (int value : entries(from, to, starts, places)) {
                out.writeInt(value);
            }
        }
        long startsAt = out.getFilePointer();
        for (int start : starts) {
            out.writeInt(start);
        }
        out.writeLong(entriesAt);
        out.writeLong(startsAt);
        out.writeInt(buckets);
    }

    private int[] writeLexemes(IndexOutput out) throws IOException {
        int[] places = new int[leaf.maxDoc()];
        BinaryDocValues lexemes = DocValues.getBinary(leaf, Fields.LEXEME);
        for (int id = lexemes.nextDoc(); id != NO_MORE_DOCS; id = lexemes.nextDoc()) {
            places[id] = Math.toIntExact(out.alignFilePointer(FormTable.LEXEME_ALIGNMENT) / FormTable.LEXEME_ALIGNMENT);
            BytesRef lexeme = lexemes.binaryValue();
            out.writeVInt(id);
            out.writeBytes(lexeme.bytes, lexeme.offset, lexeme.length);
        }
        return places;
    }

    private int[] starts() throws IOException {
        int[] starts = new int[buckets + 1];
        TermsEnum terms = forms.iterator();
        while (terms.next() != null) {
            starts[FormTable.bucket(FormTable.hash(terms.term().utf8ToString()), buckets) + 1] += terms.docFreq();
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        return starts;
    }

    /** Those of the buckets from {@code from} up to but not including {@code to}. */
    private int[] entries(int from, int to, int[] starts, int[] places) throws IOException {
        int[] entries = new int[(starts[to] - starts[from]) * ENTRY_INTS];
        int[] filled = new int[to - from];
        TermsEnum terms = forms.iterator();
        PostingsEnum postings = null;
        while (terms.next() != null) {
            long hash = FormTable.hash(terms.term().utf8ToString());
            int bucket = FormTable.bucket(hash, buckets);
            if (bucket >= from && bucket < to) {
                postings = terms.postings(postings, PostingsEnum.FREQS);
                while (postings.nextDoc() != NO_MORE_DOCS) {
                    int at = (starts[bucket] - starts[from] + filled[bucket - from]++) * ENTRY_INTS;
                    entries[at] = (int) hash;
                    entries[at + 1] = postings.freq();
                    entries[at + 2] = places[postings.docID()];
                }
            }
        }
        return entries;
    }
}
