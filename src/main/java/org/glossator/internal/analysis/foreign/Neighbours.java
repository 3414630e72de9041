package org.glossator.internal.analysis.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glossator.internal.analysis.proposal.Proposal;

/** The home's other languages, to which a foreign word may belong. */
public interface Neighbours {
    Neighbours NONE = question -> List.of();

    /** Asks each of them. An index may be closed afterwards, so the answers must hold all that they need of it. */
    List<Proposal> ask(Function<Neighbour, List<Proposal>> question);

    /** Asks one of them, on the same terms; empty when the home lacks it. */
    default <T> Optional<T> ask(String language, Function<Neighbour, Optional<T>> question) {
        List<T> answers = new ArrayList<>();
        ask(neighbour -> {
            if (neighbour.index().language().equals(language)) {
                question.apply(neighbour).ifPresent(answers::add);
            }
            return List.of();
        });
        return answers.stream().findFirst();
    }
}
