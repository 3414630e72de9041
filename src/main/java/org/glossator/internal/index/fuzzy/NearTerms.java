package org.glossator.internal.index.fuzzy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A walk's matches in the order of the terms. The term dictionary is sought only if a match's postings are wanted. */
final class NearTerms extends BaseTermsEnum {
    private final Hit[] hits;
    private final Terms terms;
    private @Nullable TermsEnum dictionary;
    private int at = -1;

    private record Hit(BytesRef term, Near near) {}

    NearTerms(List<Near> matches, Terms terms) {
        this.terms = terms;
        hits = new Hit[matches.size()];
        Arrays.setAll(hits, place -> new Hit(new BytesRef(matches.get(place).key()), matches.get(place)));
        Arrays.sort(hits, (one, other) -> one.term().compareTo(other.term()));
    }

    Near near() {
        return hits[at].near();
    }

    @Override
    public @Nullable BytesRef next() {
        return ++at < hits.length ? term() : null;
    }

    @Override
    public BytesRef term() {
        return hits[at].term();
    }

    @Override
    public SeekStatus seekCeil(BytesRef text) {
        for (at = 0; at < hits.length; at++) {
            if (term().compareTo(text) >= 0) {
                return term().equals(text) ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
            }
        }
        return SeekStatus.END;
    }

    @Override
    public void seekExact(long ordinal) {
        at = Math.toIntExact(ordinal);
    }

    @Override
    public long ord() {
        return at;
    }

    private TermsEnum sought() throws IOException {
        TermsEnum all = dictionary == null ? terms.iterator() : dictionary;
        dictionary = all;
        if (!all.seekExact(term())) {
            throw new IOException("the index lacks the form " + near().key() + " of its word graph");
        }
        return all;
    }

    @Override
    public TermState termState() throws IOException {
        return sought().termState();
    }

    @Override
    public int docFreq() throws IOException {
        return sought().docFreq();
    }

    @Override
    public long totalTermFreq() throws IOException {
        return sought().totalTermFreq();
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
        return sought().postings(reuse, flags);
    }

    @Override
    public ImpactsEnum impacts(int flags) throws IOException {
        return sought().impacts(flags);
    }
}
