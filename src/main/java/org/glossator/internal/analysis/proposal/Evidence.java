package org.glossator.internal.analysis.proposal;

import java.util.List;

/** Something that the index does not know, such as the word's sentence. It has its say before the one ranking. */
public interface Evidence {
    /** Further ways to explain a word. */
    default List<Analyser> analysers() {
        return List.of();
    }

    /** The same for a tagger, which needs no meanings and may so be spared some work. */
    default Evidence forTagging() {
        return this;
    }

    /**
     * The proposals with their costs or glosses changed, and perhaps with new ones; in any order.
     *
     * @param proposals cheapest first, never empty, and no two saying the same
     */
    List<Proposal> weigh(String word, List<Proposal> proposals, Inquiry inquiry);
}
