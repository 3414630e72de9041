package org.glossator.internal.analysis.foreign;

import java.util.List;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;

/** Another language of the home, as far as it is asked about a foreign word. */
public interface Neighbour {
    LexiconView index();

    Script script();

    /** The likeliest readings of the word as a form of a listed lemma. */
    List<Proposal> listedLemmas(String word, int most);
}
