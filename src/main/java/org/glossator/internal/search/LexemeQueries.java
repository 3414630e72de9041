package org.glossator.internal.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.util.TimeBudget;

/** Finds the commonest lexemes that have all of some terms. */
record LexemeQueries(LexiconIndex index) {
    private static final Sort COMMONEST_FIRST = new Sort(new SortField(Fields.COUNT, SortField.Type.LONG, true));

    List<Lexeme> withAll(String field, Collection<String> terms, int limit) throws IOException {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        terms.forEach(term -> query.add(new TermQuery(new Term(field, term)), BooleanClause.Occur.FILTER));
        IndexSearcher searcher = new IndexSearcher(index.reader());
        searcher.setQueryCache(null);
        TimeBudget.check();
        return Arrays.stream(searcher.search(query.build(), limit, COMMONEST_FIRST).scoreDocs)
                .map(hit -> index.lexeme(hit.doc))
                .toList();
    }
}
