package org.glossator.internal.grammar;

import org.glossator.internal.model.Letters;

/** The names of the numbers that rank readings. {@code dictionaries/grammar/mul/weights.txt} explains each. */
public enum Weight {
    CAUTION,
    CORPUS_PRIOR,
    CORPUS_SHARE,
    SENTENCE_LEAD,
    SENTENCE_MOST;

    /** As the files spell it. */
    public String label() {
        return Letters.lower(name()).replace('_', '-');
    }
}
