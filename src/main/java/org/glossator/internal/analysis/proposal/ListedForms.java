package org.glossator.internal.analysis.proposal;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Inflected;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.SenseCondition;
import org.glossator.internal.model.Standing;

/** Reads a word as a form that the index holds. */
public final class ListedForms {

    private final Weights weights;
    private final LexiconView index;
    private final Folding folding;
    private final boolean hasCounts;

    public ListedForms(LexiconView index) {
        this.index = index;
        this.weights = index.weights();
        this.folding = index.folding();
        this.hasCounts = index.layers().stream().anyMatch(LexiconIndex::hasFrequencyList);
    }

    LexiconView index() {
        return index;
    }

    Weights weights() {
        return weights;
    }

    public List<Proposal> readings(String word) {
        String key = folding.key(word);
        List<Posting> postings = index.withForm(key);
        if (postings.isEmpty()) {
            return List.of();
        }
        List<Proposal> found = new ArrayList<>();
        HomographPrior prior = new HomographPrior(index, word, postings);
        for (Posting posting : postings) {
            Lexeme lexeme = posting.lexeme();
            double cost = Fields.cost(posting.count()) + prior.cost(lexeme);
            Pos pos = lexeme.paradigm().pos();
            if (!hasCounts && pos != null && index.isInCore(lexeme)) {
                cost = Math.min(
                        cost, weights.get(pos.isOpen() ? Weight.UNCOUNTED_CORE_WORD : Weight.UNCOUNTED_FUNCTION_WORD));
            }
            boolean isUncounted = key.length() == 1 && (pos == Pos.ADP || pos == Pos.CCONJ);
            Proposal reading =
                    reading(lexeme, key, isUncounted ? Math.min(cost, weights.get(Weight.ONE_LETTER_WORD)) : cost);
            boolean isSurname = "Sur".equals(reading.features().get("NameType"));
            boolean lostNamesCapital = reading.pos() == Pos.PROPN && !Letters.isCapitalised(word);
            found.add(reading.plus(spellingCost(word, key, reading.form())
                            + (lostNamesCapital
                                    ? weights.get(isSurname ? Weight.SURNAME_WITHOUT_CAPITAL : Weight.LOST_CAPITALS)
                                    : 0))
                    .withLexeme(lexeme)
                    .withGuessed(isGuessed(lexeme, reading.form()))
                    .withGlosses(() ->
                            SenseCondition.inOrderFor(reading.readings(), index.glosses(lexeme, reading.form()))));
        }
        if (found.size() == 1) {
            return found;
        }
        List<Proposal> distinct = FunctionForms.merged(prior.withoutOpeners(found));
        distinct.sort(HomographPrior.LIKELIEST_FIRST);
        return distinct;
    }

    private Proposal reading(Lexeme lexeme, String key, double cost) {
        Inflected inflected = lexeme.inflection().find(lexeme.lemma(), key, folding);
        if (inflected != null) {
            return Proposal.of(inflected, cost);
        }
        // The lemma is a stem that its own table lacks.
        return new Proposal(Kind.HEADWORD, lexeme.lemma(), lexeme.lemma(), cost)
                .withGrammar(lexeme.paradigm().pos(), List.of(lexeme.paradigm().features()))
                .withTable(() -> lexeme.paradigm().forms(lexeme.lemma()));
    }

    private static boolean isGuessed(Lexeme lexeme, String form) {
        return lexeme.standing() == Standing.HEADWORD && !form.equals(lexeme.lemma());
    }

    private double spellingCost(String typed, String key, String form) {
        if (typed.equals(form)) {
            return 0;
        }
        String small = Letters.lower(typed);
        double letters = small.equals(Letters.lower(form))
                ? 0
                : small.equals(key) ? weights.get(Weight.PLAINER_SPELLING) : weights.get(Weight.MARKED_SPELLING);
        boolean lostCapitals = Letters.isAllCapitals(form) && !Letters.isAllCapitals(typed);
        return letters
                + Costs.ofCase(weights, typed, Letters.isCapitalised(form))
                + (lostCapitals ? weights.get(Weight.LOST_CAPITALS) : 0);
    }
}
