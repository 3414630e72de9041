package org.glossator.internal.analysis.foreign;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;

/** The home's other languages, to which a foreign word may belong. */
public interface Neighbours {
    Neighbours NONE = question -> List.of();

    /** Asks each of them. An index may be closed afterwards, so the answers must hold all that they need of it. */
    List<Proposal> ask(Function<Neighbour, List<Proposal>> question);

    /** Asks the lexicon of one of them, on the same terms; empty when the home lacks it. */
    default <T> Optional<T> ask(String language, Function<LexiconView, Optional<T>> question) {
        return Optional.empty();
    }
}
