package org.glossator.internal.analysis;

import org.glossator.internal.index.TestIndex;

/** Gives tests explainers of small lexicons. */
public final class Explainers {
    private Explainers() {}

    public static Explainer of(TestIndex lexicon) {
        return new Explainer(lexicon.build());
    }
}
