package org.glossator.internal.search;

import java.io.IOException;
import java.util.List;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Form;
import org.glossator.internal.util.TimeBudget;

/** Finds the commonest keys that contain some letters: lexemes by their n-grams, then the forms that really do. */
record InfixSearch(LexiconView index) {

    List<String> containing(String letters, int limit) throws IOException {
        if (letters.length() < Fields.GRAM_LENGTH) {
            List<String> keys = new TermSearch(index).matching("*" + letters.replace('*', '?') + "*", limit);
            return keys.stream().filter(key -> key.contains(letters)).toList();
        }
        for (int wanted = limit * 4; ; wanted *= 8) {
            List<Lexeme> lexemes = new LexemeQueries(index).withAll(Fields.GRAM, Fields.grams(letters), wanted);
            Commonest best = new Commonest(limit);

            for (Lexeme lexeme : lexemes) {
                // No form is commoner than its lexeme, and the lexemes only get rarer.
                if (!best.wants(lexeme.cost())) {
                    return best.keys();
                }
                addForms(lexeme, letters, best);
            }
            if (lexemes.size() < wanted) {
                return best.keys();
            }
        }
    }

    private void addForms(Lexeme lexeme, String letters, Commonest best) {
        TimeBudget.check();
        for (Form form : lexeme.paradigm().forms(lexeme.lemma())) {
            String key = index.folding().key(form.form());
            if (key.contains(letters) && index.isInUse(key)) {
                best.add(key, index.forms().cost(key));
            }
        }
    }
}
