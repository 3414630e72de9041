package org.glossator.internal.analysis.spelling;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Standing;

/**
 * Finds forms that are too many edits away for an automaton, by the n-grams that they share with the typed word. The
 * n-gram field gives the lexemes that have most of them, and their tables give the forms.
 */
final class SharedGrams {
    /** In a shorter word three slips leave too little to go by. */
    private static final int SHORTEST_WORD = 8;

    private static final int FEWEST_SHARED = 3;
    private static final int MOST_LEXEMES = 30;
    private static final int MOST_FORMS = 30;
    private static final int MOST_LENGTH_DIFFERENCE = 3;
    private static final Sort MOST_SHARED_THEN_COMMONEST =
            new Sort(SortField.FIELD_SCORE, new SortField(Fields.COUNT, SortField.Type.LONG, true));

    private SharedGrams() {}

    /** Keys of forms, those that share most first. */
    static List<String> near(String key, LexiconView index) {
        Set<String> grams = Fields.grams(key);
        int fewest = Math.max(FEWEST_SHARED, grams.size() / 3);
        if (key.length() < SHORTEST_WORD || grams.size() < fewest) {
            return List.of();
        }
        BooleanQuery.Builder query = new BooleanQuery.Builder().setMinimumNumberShouldMatch(fewest);
        for (String gram : grams) {
            query.add(new ConstantScoreQuery(new TermQuery(new Term(Fields.GRAM, gram))), BooleanClause.Occur.SHOULD);
        }
        Map<String, Long> shared = new TreeMap<>();
        for (Lexeme lexeme : index.search(query.build(), MOST_SHARED_THEN_COMMONEST, MOST_LEXEMES)) {
            for (Form form : lexeme.paradigm().forms(lexeme.lemma())) {
                String near = index.folding().key(form.form());
                if (lexeme.standing() != Standing.TOKEN
                        && Math.abs(near.length() - key.length()) <= MOST_LENGTH_DIFFERENCE) {
                    shared.computeIfAbsent(
                            near,
                            unused -> grams.stream().filter(near::contains).count());
                }
            }
        }
        return shared.entrySet().stream()
                .filter(form -> form.getValue() >= fewest && index.forms().contains(form.getKey()))
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_FORMS)
                .map(Map.Entry::getKey)
                .toList();
    }
}
