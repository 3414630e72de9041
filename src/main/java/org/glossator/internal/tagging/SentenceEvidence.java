package org.glossator.internal.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Step;

/** The word's sentence: the lemma that the tagger chose there is made cheaper, and the cell that it chose goes first. */
public record SentenceEvidence(Tagged tagged) implements Evidence {
    @Override
    public List<Proposal> weigh(String word, List<Proposal> proposals, Inquiry inquiry) {
        Reading chosen = tagged.reading();
        Proposal best = proposals.get(0);
        // A sentence is no reason to doubt a word's spelling.
        List<Proposal> namesakes = proposals.stream()
                .filter(proposal -> proposal.lemma().equalsIgnoreCase(chosen.lemma()))
                .filter(proposal -> proposal.kind() != Kind.MISSPELLING || best.kind() == Kind.MISSPELLING)
                .filter(proposal -> proposal.kind() != Kind.OTHER)
                .toList();
        Proposal fitting = namesakes.stream()
                // Nor is it a reason to put a reading without a meaning before its namesake that has one.
                .min(Comparator.comparing(
                                (Proposal proposal) -> proposal.glosses().isEmpty())
                        .thenComparing(proposal -> proposal.pos() != chosen.upos())
                        .thenComparing(proposal -> fittingCell(proposal).isEmpty()))
                .orElse(null);
        if (fitting == null) {
            return proposals;
        }
        Features cell = fittingCell(fitting).orElse(fitting.features());
        if (fitting.equals(best) && cell.equals(fitting.features())) {
            return proposals;
        }
        // The tagger has heard the costs already and gives no chances, so its choice gains just a lead over the rest.
        Weights weights = inquiry.weights();
        double gain = fitting.equals(best)
                ? 0
                : Math.min(
                        fitting.cost() - best.cost() + weights.get(Weight.SENTENCE_LEAD),
                        weights.get(Weight.SENTENCE_MOST));
        return proposals.stream()
                .map(proposal ->
                        proposal.equals(fitting) ? inCell(proposal, cell).plus(-gain) : proposal)
                .toList();
    }

    private Optional<Features> fittingCell(Proposal proposal) {
        Features chosen = tagged.reading().features();
        return proposal.readings().contains(chosen)
                ? Optional.of(chosen)
                : proposal.readings().stream().filter(chosen::agreesWith).findFirst();
    }

    private Proposal inCell(Proposal proposal, Features cell) {
        List<Features> cells = proposal.readings();
        // What all the cells share is the word's own, such as a noun's gender, and no part of the step.
        Features varying = cell.only(name -> name.equals("Case")
                || name.equals("Number")
                || cells.stream().map(other -> other.get(name)).distinct().count() > 1);
        List<Step> steps = new ArrayList<>(proposal.steps());
        if (!cell.equals(proposal.features())) {
            steps.replaceAll(
                    step -> step.type() == Step.Type.INFLECTION && step.to().equalsIgnoreCase(proposal.lemma())
                            ? new Step(step.from(), step.to(), FeatureNames.describe(varying), Step.Type.INFLECTION)
                            : step);
        }
        List<Features> reordered =
                Stream.concat(Stream.of(cell), cells.stream()).distinct().toList();
        String form = proposal.form();
        return proposal.withGrammar(proposal.pos(), reordered)
                .withSteps(steps)
                .then(new Step(form, form, "fits the sentence: " + tagged.decidedBy(), Step.Type.CONTEXT));
    }
}
