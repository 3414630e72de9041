package org.glossator.internal.model;

import java.util.List;

/**
 * A word's stem, as learnt from a corpus.
 *
 * @param prefix all that stands before the stem in this word; it may be empty, as may the suffix
 * @param words other words of the corpus that have the stem, the most alike first
 */
public record Stem(String prefix, String text, String suffix, List<Seen> words) {

    /** A word, and how often the corpus has it. */
    public record Seen(String word, long count) {}
}
