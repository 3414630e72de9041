package org.glossator.internal.formats.wordlist;

import org.glossator.internal.model.Features;

/**
 * One cell of a table: what is added to the stem, and what that means.
 *
 * @param option names the part that the cell came from if a word may lack that part, and is empty otherwise
 */
record Cell(String ending, Features features, String option) {
    boolean optional() {
        return !option.isEmpty();
    }

    Cell followedBy(Cell next) {
        return new Cell(ending + next.ending, features.with(next.features), option + next.option);
    }
}
