package org.glossator.internal.index;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.util.Lazy;

/** The headwords whose forms were guessed when a layer was built, by the ids of the sources that gave them. */
public record GuessedForms(LexiconView index) {
    private static final Sort LEAST_CERTAIN_FIRST = new Sort(new SortField(Fields.CERTAINTY, SortField.Type.FLOAT));

    public int count(String source) {
        return index.layers().stream()
                .mapToInt(layer -> Lazy.unchecked(() -> layer.reader().docFreq(new Term(Fields.GUESSED_FOR, source))))
                .sum();
    }

    /** Leaves out those that another layer has settled, as a word of the user's own does. */
    public List<Lexeme> leastCertain(Collection<String> sources, int limit) {
        TermInSetQuery guessed = new TermInSetQuery(
                Fields.GUESSED_FOR, sources.stream().map(BytesRef::new).toList());
        int all = sources.stream().mapToInt(this::count).sum();
        for (int wanted = limit; ; wanted *= 2) {
            List<Lexeme> found = index.search(guessed, LEAST_CERTAIN_FIRST, wanted).stream()
                    .filter(lexeme -> !index.isReplaced(lexeme))
                    .sorted(Comparator.comparingDouble(Lexeme::certainty))
                    .limit(limit)
                    .toList();
            if (found.size() == limit || wanted >= all) {
                return found;
            }
        }
    }
}
