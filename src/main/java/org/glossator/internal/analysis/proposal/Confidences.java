package org.glossator.internal.analysis.proposal;

import java.util.List;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;

/** Turns the costs of a word's proposals into confidences that add up to one, and back. */
public final class Confidences {
    private final double caution;
    private final double all;

    public Confidences(List<Proposal> proposals, Weights weights) {
        caution = weights.get(Weight.CAUTION);
        all = proposals.stream()
                .mapToDouble(proposal -> proposal.cost() / caution)
                .reduce(Double.POSITIVE_INFINITY, Costs::either);
    }

    public double of(Proposal proposal) {
        return Math.exp(all - proposal.cost() / caution);
    }

    /** The cost of a proposal that stands to these as the given confidence does to one. */
    public double costAt(double confidence) {
        return caution * (all - Math.log(confidence));
    }
}
