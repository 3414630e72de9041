package org.glossator.internal.analysis.proposal;

import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;

/**
 * How hard a word is worked on.
 *
 * @param reach proposals that are dearer than the cheapest by more than this are left out
 * @param listsCorrections whether an unlisted word is owed a list of corrections, or only its nearest are of use
 */
public record Effort(double reach, boolean listsCorrections) {
    public static final Effort UTMOST = new Effort(Double.POSITIVE_INFINITY, true);

    public static Effort forReader(Weights weights) {
        return new Effort(weights.get(Weight.REACH), true);
    }

    public static Effort forTagger(Weights weights) {
        return new Effort(weights.get(Weight.REACH), false);
    }
}
