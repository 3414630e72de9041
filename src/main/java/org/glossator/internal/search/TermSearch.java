package org.glossator.internal.search;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;

/** Finds the commonest keys of some shape, by running an automaton over the terms. */
record TermSearch(LexiconView index) {

    List<String> startingWith(String key, int limit) throws IOException {
        return commonest(Fields.FORM, prefix(key), limit);
    }

    List<String> endingIn(String key, int limit) throws IOException {
        return reversed(commonest(Fields.REVERSED_FORM, prefix(Letters.reversed(key)), limit));
    }

    /** Runs from whichever end of the pattern has more fixed letters. */
    List<String> matching(String pattern, int limit) throws IOException {
        String backwards = Letters.reversed(pattern);
        if (Math.max(fixedLetters(backwards), fixedLetters(pattern)) < Math.min(2, pattern.length())) {
            // Lucene may walk over most of the terms between one match and the next.
            TimeBudget.expectLongWork();
        }
        return fixedLetters(backwards) > fixedLetters(pattern)
                ? reversed(commonest(Fields.REVERSED_FORM, wildcard(backwards), limit))
                : commonest(Fields.FORM, wildcard(pattern), limit);
    }

    private static int fixedLetters(String pattern) {
        return pattern.split("[?*]", -1)[0].length();
    }

    private static CompiledAutomaton prefix(String key) {
        return new CompiledAutomaton(
                PrefixQuery.toAutomaton(new BytesRef(key)),
                false,
                false,
                Operations.DEFAULT_DETERMINIZE_WORK_LIMIT,
                true);
    }

    private static CompiledAutomaton wildcard(String pattern) {
        try {
            Term literalBackslashes = new Term(Fields.FORM, pattern.replace("\\", "\\\\"));
            return new CompiledAutomaton(WildcardQuery.toAutomaton(literalBackslashes));
        } catch (TooComplexToDeterminizeException e) {
            throw Problem.badCall("the pattern is too complex; use fewer ? after a *");
        }
    }

    private List<String> commonest(String field, CompiledAutomaton shape, int limit) throws IOException {
        Commonest best = new Commonest(limit);
        boolean isReversed = field.equals(Fields.REVERSED_FORM);
        for (Terms layer : index.terms(field)) {
            TermsEnum terms = shape.getTermsEnum(layer);
            for (long step = 0; terms.next() != null; step++) {
                TimeBudget.check(step);
                double rarity = (double) -terms.totalTermFreq();
                if (best.wants(rarity)) {
                    String term = terms.term().utf8ToString();
                    if (index.isInUse(isReversed ? Letters.reversed(term) : term)) {
                        best.add(term, rarity);
                    }
                }
            }
        }
        return best.keys();
    }

    private static List<String> reversed(List<String> keys) {
        return keys.stream().map(Letters::reversed).toList();
    }
}
