package org.glossator.internal.analysis.strangers;

import java.util.List;
import org.glossator.internal.analysis.Proposal;
import org.glossator.internal.index.LexiconIndex;

/** Another language of the home, as far as it is asked about a foreign word. */
public interface Neighbour {
    LexiconIndex index();

    Script script();

    /** The likeliest readings of the word as a form of a listed lemma. */
    List<Proposal> listedLemmas(String word, int most);
}
