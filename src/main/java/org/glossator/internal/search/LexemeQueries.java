package org.glossator.internal.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;

/** Finds the commonest lexemes that have all of some terms. */
public record LexemeQueries(LexiconView index) {
    private static final Sort COMMONEST_FIRST = new Sort(new SortField(Fields.COUNT, SortField.Type.LONG, true));

    /** Up to {@code limit} from each layer, commonest first. */
    public List<Lexeme> withAll(String field, Collection<String> terms, int limit) {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        terms.forEach(term -> query.add(new TermQuery(new Term(field, term)), BooleanClause.Occur.FILTER));
        return index.search(query.build(), COMMONEST_FIRST, limit).stream()
                .sorted(Comparator.comparingLong(lexeme -> -lexeme.count()))
                .toList();
    }
}
