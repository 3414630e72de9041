package org.glossator.internal.analysis.compound;

import java.util.Comparator;
import java.util.List;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** Guesses a meaning from a last part that is no word by itself, but has a dictionary's entry, as -вед has. */
final class CombiningForms implements Completer {
    private static final int SHORTEST_FIRST = 4;
    private static final int LONGEST_LAST = 10;

    private final FirstParts firstParts;
    private final LiteralGlosses literal;
    private final Completer lender;

    CombiningForms(FirstParts firstParts, LiteralGlosses literal, Completer lender) {
        this.firstParts = firstParts;
        this.literal = literal;
        this.lender = lender;
    }

    @Override
    public Proposal complete(Proposal word, Inquiry inquiry) {
        String lemma = word.lemma();
        boolean isCommonWord = (word.pos() == Pos.NOUN || word.pos() == Pos.ADJ)
                && word.kind() != Kind.NAME
                && word.kind() != Kind.FOREIGN;
        if (!isCommonWord
                || lemma.length() > Compounds.LONGEST_WORD
                || !word.glosses().isEmpty()) {
            return word;
        }
        int last = lemma.length() - FirstParts.SHORTEST;
        for (int at = Math.max(SHORTEST_FIRST, lemma.length() - LONGEST_LAST); at <= last; at++) {
            List<Gloss> head =
                    literal.bound(FirstPart.HYPHEN + lemma.substring(at), true).orElse(List.of());
            List<Gloss> glosses = head.isEmpty() ? head : glosses(lemma.substring(0, at), head, inquiry);
            if (!glosses.isEmpty()) {
                String parts = lemma.substring(0, at) + " + -" + lemma.substring(at);
                return word.withGlosses(() -> glosses).then(new Step(lemma, parts, "combining form"));
            }
        }
        return word;
    }

    private List<Gloss> glosses(String left, List<Gloss> head, Inquiry inquiry) {
        return firstParts.of(left, false, inquiry).stream()
                .filter(first -> first.word().pos() != Pos.PROPN)
                .min(Comparator.comparingDouble(FirstPart::cost))
                .map(first -> literal.of(first, lender.complete(first.word(), inquiry), head))
                .orElse(List.of());
    }
}
