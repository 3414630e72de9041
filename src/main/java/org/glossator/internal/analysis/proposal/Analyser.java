package org.glossator.internal.analysis.proposal;

import java.util.List;
import org.glossator.internal.analysis.Ranker;

/** One way to explain a word. It only proposes; the {@link Ranker} decides. */
public interface Analyser {
    /** The word is composed, without stress marks, and in the case in which it was typed. */
    List<Proposal> propose(String word, Inquiry inquiry);

    /** As {@link #propose}, but it may spare itself the work on proposals that would cost more than the ceiling. */
    default List<Proposal> propose(String word, Inquiry inquiry, double ceiling) {
        return propose(word, inquiry);
    }

    /** Hardly any of its proposals costs less, so it is not asked about a word that has a far cheaper explanation. */
    double lowestCost();

    /** Whether it builds a well-formed word out of listed ones, so that others may build on its proposals in turn. */
    default boolean builds() {
        return false;
    }
}
