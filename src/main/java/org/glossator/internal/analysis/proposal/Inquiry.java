package org.glossator.internal.analysis.proposal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Detail;
import org.glossator.internal.util.TimeBudget;

/** The work on one word. Through it analysers ask one another about pieces of the word, and each is answered once. */
public final class Inquiry {
    /** Bounds the work on a word that splits in very many ways. */
    private static final int MOST_PIECES = 400;

    private final ListedForms listedForms;
    private final List<Analyser> analysers;
    private final List<Completer> completers;
    private final Effort effort;
    private final Map<String, List<Proposal>> listed = new HashMap<>();
    private final Map<String, List<Proposal>> built = new HashMap<>();

    public Inquiry(ListedForms listedForms, List<Analyser> analysers, List<Completer> completers, Effort effort) {
        this.effort = effort;
        this.listedForms = listedForms;
        this.analysers = analysers;
        this.completers = completers;
    }

    public Effort effort() {
        return effort;
    }

    public Weights weights() {
        return listedForms.weights();
    }

    /** The auxiliaries with which the verb makes its perfect; none if no source says. */
    public List<String> auxiliaries(String verb) {
        return listed(verb).stream()
                .map(Proposal::lexeme)
                .filter(Objects::nonNull)
                .flatMap(lexeme ->
                        Stream.ofNullable(listedForms.index().details(lexeme).get(Detail.AUXILIARY)))
                .flatMap(named -> Stream.of(named.split(", ", -1)))
                .toList();
    }

    /** The proposal as a reader would be shown it. */
    public Proposal completed(Proposal proposal) {
        Proposal whole = proposal;
        for (Completer completer : completers) {
            whole = completer.complete(whole, this);
        }
        return whole;
    }

    /** The piece as a form that the index holds, cheapest first. */
    public List<Proposal> listed(String piece) {
        List<Proposal> known = listed.get(piece);
        if (known == null) {
            known = listedForms.readings(piece);
            listed.put(piece, known);
        }
        return known;
    }

    /** The piece as a listed form or, unless it is one of a listed lemma, as built from such; cheapest first. */
    public List<Proposal> built(String piece) {
        List<Proposal> known = built.get(piece);
        if (known != null) {
            return known;
        }
        List<Proposal> found = new ArrayList<>(listed(piece));
        // Stands in meanwhile, should a rule lead back to the same piece.
        built.put(piece, listed(piece));
        if (built.size() <= MOST_PIECES && found.stream().noneMatch(Proposal::isListed)) {
            TimeBudget.check();
            for (Analyser analyser : analysers) {
                if (analyser.builds()) {
                    found.addAll(analyser.propose(piece, this));
                }
            }
            found.sort(Costs.CHEAPEST_FIRST);
            built.put(piece, found);
        }
        return found;
    }
}
