package org.glossator.internal.analysis.foreign;

import java.util.List;
import java.util.function.Function;
import org.glossator.internal.analysis.proposal.Proposal;

/** The home's other languages, to which a foreign word may belong. */
public interface Neighbours {
    Neighbours NONE = question -> List.of();

    /** Asks each of them. An index may be closed afterwards, so the answers must hold all that they need of it. */
    List<Proposal> ask(Function<Neighbour, List<Proposal>> question);
}
