package org.glossator.internal.lookup;

import java.util.Optional;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.languages.LanguageView;

/** Something in the home besides the lexicon that bears on what a word is, such as the corpora or the recipes. */
@FunctionalInterface
public interface EvidenceSource {
    /** Empty if the view may not see it. It is asked once for a view, so the evidence must follow later changes itself. */
    Optional<Evidence> about(LanguageView view);
}
