package org.glossator.internal.index;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRefBuilder;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Matches the lemmas that end in some letters. It is a prefix query on the reversed lemma, for an index whose documents
 * are in the order of that field: the matches are one run of documents, found by two seeks.
 */
final class EndingQuery extends Query {
    private final String field;
    private final String ending;
    private final TermLookups terms;

    /** The terms are those of the field in the one segment that is searched. */
    EndingQuery(String field, String ending, TermLookups terms) {
        this.terms = terms;
        this.field = field;
        this.ending = ending;
    }

    @Override
    public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
        return new ConstantScoreWeight(this, boost) {
            @Override
            public @Nullable Scorer scorer(LeafReaderContext segment) throws IOException {
                BytesRefBuilder reversed = new BytesRefBuilder();
                reversed.copyChars(Letters.reversed(ending));
                int start = terms.firstDocument(reversed.get(), reversed.length());
                if (start == DocIdSetIterator.NO_MORE_DOCS) {
                    return null;
                }
                reversed.append((byte) 0xff);
                int end = Math.min(
                        terms.firstDocument(reversed.get(), 0), segment.reader().maxDoc());
                return new ConstantScoreScorer(this, score(), mode, DocIdSetIterator.range(start, end));
            }

            @Override
            public boolean isCacheable(LeafReaderContext segment) {
                return true;
            }
        };
    }

    @Override
    public void visit(QueryVisitor visitor) {
        if (visitor.acceptField(field)) {
            visitor.visitLeaf(this);
        }
    }

    @Override
    public String toString(String defaultField) {
        return field + ":*" + ending;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EndingQuery query && field.equals(query.field) && ending.equals(query.ending);
    }

    @Override
    public int hashCode() {
        return Objects.hash(field, ending);
    }
}
