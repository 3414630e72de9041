package org.glossator.internal.corpus;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** A stretch of a corpus as a row of places: one for each token, and after each sentence one that nothing matches. */
final class Segment {
    final LeafReader reader;
    private final Lazy<int[]> starts = new Lazy<>(this::sumSizes);

    Segment(LeafReader reader) {
        this.reader = reader;
    }

    /** The first place of each sentence, and last the number of places. */
    private int[] sumSizes() throws IOException {
        int[] sums = new int[reader.maxDoc() + 1];
        NumericDocValues sizes = DocValues.getNumeric(reader, Corpus.SIZE);
        for (int doc = sizes.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = sizes.nextDoc()) {
            sums[doc + 1] = sums[doc] + (int) sizes.longValue() + 1;
        }
        return sums;
    }

    FixedBitSet noPlaces() {
        return new FixedBitSet(starts.get()[reader.maxDoc()]);
    }

    FixedBitSet allTokens() {
        FixedBitSet places = noPlaces();
        places.set(0, places.length());
        int[] firsts = starts.get();
        for (int doc = 1; doc < firsts.length; doc++) {
            places.clear(firsts[doc] - 1);
        }
        return places;
    }

    TermsEnum terms(Condition.Has has) throws IOException {
        return has.values()
                .automaton()
                .getTermsEnum(Terms.getTerms(reader, has.field().name()));
    }

    FixedBitSet places(Condition.Has has) throws IOException {
        FixedBitSet places = noPlaces();
        int[] firsts = starts.get();
        TermsEnum terms = terms(has);
        PostingsEnum postings = null;
        long steps = 0;
        while (terms.next() != null) {
            postings = terms.postings(postings, PostingsEnum.POSITIONS);
            for (int doc = postings.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = postings.nextDoc()) {
                TimeBudget.check(steps++);
                for (int left = postings.freq(); left > 0; left--) {
                    places.set(firsts[doc] + postings.nextPosition());
                }
            }
        }
        return places;
    }

    Cursor cursor() throws IOException {
        return new Cursor(starts.get(), DocValues.getBinary(reader, Corpus.TEXT));
    }

    /** Reads the sentences at places that never go back. */
    static final class Cursor {
        private final int[] starts;
        private final BinaryDocValues texts;
        private @Nullable Sentence sentence;

        private Cursor(int[] starts, BinaryDocValues texts) {
            this.starts = starts;
            this.texts = texts;
        }

        Sentence sentenceAt(int place) throws IOException {
            if (sentence == null || place >= starts[texts.docID() + 1]) {
                int found = Arrays.binarySearch(starts, place);
                texts.advance(found >= 0 ? found : -found - 2);
                sentence = new Sentence(texts.binaryValue());
            }
            return sentence;
        }

        /** The first place of the sentence last read. */
        int start() {
            return starts[texts.docID()];
        }
    }
}
