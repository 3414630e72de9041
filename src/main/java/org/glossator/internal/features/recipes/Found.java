package org.glossator.internal.features.recipes;

import java.util.List;

/**
 * A dictionary's word for a concept, split into two of its other words.
 *
 * @param left the part that is written first, whole and with no hyphen of an affix
 * @param leftGlosses in English, the most central first
 * @param glue the letters between the parts, or the letter that was dropped; else empty
 * @param flipped whether the parts stand in the other order than in the concept's recipe
 * @param validity the geometric mean of how many other languages use a gloss of each part, none counting as 0.1
 */
public record Found(
        String language,
        String word,
        String concept,
        String left,
        String right,
        List<String> leftGlosses,
        List<String> rightGlosses,
        Joining joining,
        String glue,
        boolean flipped,
        double validity) {

    /** Whether other languages bear the split out, so that it is unlikely to be an accident of spelling. */
    public boolean isSound() {
        return validity >= 1;
    }

    /** The glosses of the part that fills the recipe's left side. */
    public List<String> firstGlosses() {
        return flipped ? rightGlosses : leftGlosses;
    }

    /** The glosses of the part that fills the recipe's right side. */
    public List<String> secondGlosses() {
        return flipped ? leftGlosses : rightGlosses;
    }

    Found judged(boolean isFlipped, double score) {
        return new Found(
                language, word, concept, left, right, leftGlosses, rightGlosses, joining, glue, isFlipped, score);
    }
}
