package org.glossator.internal.analysis.phrase;

import java.util.List;
import java.util.stream.Collectors;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Letters;

/** A word of a phrase, with its likeliest readings in isolation; there is at least one. */
record PhraseWord(String text, List<Proposal> readings) {

    String small() {
        return Letters.lower(text);
    }

    Proposal best() {
        return readings.get(0);
    }

    double costOf(Proposal reading, Weights weights) {
        return weights.get(Weight.PHRASE_CONTEXT) * (reading.cost() - best().cost())
                + (reading.correction() == null ? 0 : weights.get(Weight.PHRASE_SLIP));
    }

    static String joined(List<PhraseWord> words) {
        return words.stream().map(PhraseWord::text).collect(Collectors.joining(" "));
    }
}
