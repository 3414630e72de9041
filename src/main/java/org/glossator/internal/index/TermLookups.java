package org.glossator.internal.index;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Looks up single terms of one field. Lucene's enums cost more to make than a seek does, so they are pooled. */
final class TermLookups {
    private final Terms terms;
    private final Queue<Cursor> idle = new ConcurrentLinkedQueue<>();

    private static final class Cursor {
        final TermsEnum terms;

        @Nullable
        PostingsEnum postings;

        Cursor(TermsEnum terms) {
            this.terms = terms;
        }

        PostingsEnum postings() throws IOException {
            PostingsEnum reused = terms.postings(postings, PostingsEnum.FREQS);
            postings = reused;
            return reused;
        }
    }

    TermLookups(Terms terms) {
        this.terms = terms;
    }

    /** Lends the term's postings, with their frequencies, if the field has it. Safe for many threads. */
    void withPostings(String term, IOConsumer<PostingsEnum> action) throws IOException {
        Cursor cursor = borrow();
        if (cursor.terms.seekExact(new BytesRef(term))) {
            action.accept(cursor.postings());
        }
        // One that has failed may be in any state, and is not given back.
        idle.add(cursor);
    }

    /** Of the least term that is not before this one, if the two share so many bytes; or {@code NO_MORE_DOCS}. */
    int firstDocument(BytesRef term, int shared) throws IOException {
        Cursor cursor = borrow();
        boolean isFound = cursor.terms.seekCeil(term) != TermsEnum.SeekStatus.END
                && StringHelper.startsWith(cursor.terms.term(), new BytesRef(term.bytes, term.offset, shared));
        int document = isFound ? cursor.postings().nextDoc() : DocIdSetIterator.NO_MORE_DOCS;
        idle.add(cursor);
        return document;
    }

    private Cursor borrow() throws IOException {
        Cursor pooled = idle.poll();
        return pooled != null ? pooled : new Cursor(terms.iterator());
    }
}
