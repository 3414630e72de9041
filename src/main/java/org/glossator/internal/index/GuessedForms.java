package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.util.Lazy;

/** The headwords whose forms were guessed when the index was built, by the ids of the sources that gave them. */
public record GuessedForms(LexiconIndex index) {
    private static final Sort LEAST_CERTAIN_FIRST = new Sort(new SortField(Fields.CERTAINTY, SortField.Type.FLOAT));

    public int count(String source) {
        return Lazy.unchecked(() -> index.reader().docFreq(new Term(Fields.GUESSED_FOR, source)));
    }

    /** Leaves out those that the user has settled with a word of their own. */
    public List<Lexeme> leastCertain(Collection<String> sources, int limit) {
        TermInSetQuery guessed = new TermInSetQuery(
                Fields.GUESSED_FOR, sources.stream().map(BytesRef::new).toList());
        int wanted = limit + index.own().lexemes().size();
        List<Lexeme> found = new ArrayList<>();
        for (ScoreDoc hit : Lazy.unchecked(
                        () -> new IndexSearcher(index.reader()).search(guessed, wanted, LEAST_CERTAIN_FIRST))
                .scoreDocs) {
            found.add(index.lexeme(hit.doc));
        }
        return found.stream()
                .filter(lexeme -> !index.isSettled(lexeme))
                .limit(limit)
                .toList();
    }
}
