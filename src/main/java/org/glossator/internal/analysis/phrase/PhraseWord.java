package org.glossator.internal.analysis.phrase;

import java.util.List;
import java.util.stream.Collectors;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Letters;

/** A word of a phrase, with its likeliest readings in isolation; there is at least one. */
record PhraseWord(String text, List<Proposal> readings) {
    /** In a phrase that is otherwise right, a corrected word is this much less likely than one spelt well. */
    private static final double SLIP = 5;

    /** A listed phrase vouches for a reading that would be unlikely alone. */
    private static final double CONTEXT = 0.3;

    String small() {
        return Letters.lower(text);
    }

    Proposal best() {
        return readings.get(0);
    }

    double costOf(Proposal reading) {
        return CONTEXT * (reading.cost() - best().cost()) + (reading.correction() == null ? 0 : SLIP);
    }

    static String joined(List<PhraseWord> words) {
        return words.stream().map(PhraseWord::text).collect(Collectors.joining(" "));
    }
}
