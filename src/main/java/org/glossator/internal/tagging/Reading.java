package org.glossator.internal.tagging;

import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * One way to tag a token.
 *
 * @param xpos a tag of the corpus on which a model was trained
 * @param chance beside that of the token's other readings
 * @param listed whether a source gives this form of this lemma
 */
public record Reading(
        String lemma, @Nullable Pos upos, @Nullable String xpos, Features features, double chance, boolean listed) {
    public Reading weighing(double newChance) {
        return new Reading(lemma, upos, xpos, features, newChance, listed);
    }
}
