package org.glossator.internal.analysis.proposal;

import java.util.List;

/** One way to explain a word. It only proposes; the ranker decides. */
public interface Analyser {
    /** The word is composed, without stress marks, and in the case in which it was typed. */
    List<Proposal> propose(String word, Inquiry inquiry);

    /** As {@link #propose}, but it may leave out proposals that cost more than the ceiling and correct nothing. */
    default List<Proposal> propose(String word, Inquiry inquiry, double ceiling) {
        return propose(word, inquiry);
    }

    /**
     * No proposal of its own counts as cheaper than this when the ranker decides what is within reach, so it need not be
     * asked about a word that has a far cheaper explanation. With no bound it is always asked, and always heard.
     */
    default double lowestCost() {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether it may propose corrections, which an unlisted word is owed however dear they are. */
    default boolean corrects() {
        return false;
    }

    /** Whether it builds a well-formed word out of listed ones, so that others may build on its proposals in turn. */
    default boolean builds() {
        return false;
    }
}
