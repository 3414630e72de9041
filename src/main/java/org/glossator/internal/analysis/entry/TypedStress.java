package org.glossator.internal.analysis.entry;

import java.util.List;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Step;

/** Weighs a stress mark in the typed word: му́ка is torment and мука́ flour, сне́га is singular and снега́ plural. */
record TypedStress(EntryWriter entries, Weights weights, String typed) implements Evidence {
    private enum Fit {
        SAME,
        UNKNOWN,
        OTHER
    }

    /** A reading with only those of its cells that may be stressed so. */
    private record Judged(Proposal reading, Fit fit) {}

    @Override
    public List<Proposal> weigh(String word, List<Proposal> proposals, Inquiry inquiry) {
        String marked = Letters.composed(typed.substring(Cleaning.wordStart(typed)));
        if (marked.equals(Letters.withoutStress(marked))) {
            return proposals;
        }
        List<Judged> all = proposals.stream()
                .map(one -> one.form().equalsIgnoreCase(word) ? judged(marked, one) : new Judged(one, Fit.UNKNOWN))
                .toList();
        return all.stream().map(one -> weighed(one, all)).toList();
    }

    private Judged judged(String marked, Proposal reading) {
        EntryWord word = entries.word(reading);
        List<Features> cells = reading.readings().stream()
                .filter(cell -> !Letters.differInStress(marked, word.spelt(reading.form(), cell)))
                .toList();
        if (cells.isEmpty()) {
            return new Judged(reading, Fit.OTHER);
        }
        boolean isKnown = cells.stream()
                .anyMatch(cell -> !word.spelt(reading.form(), cell).equals(reading.form()));
        return new Judged(
                cells.equals(reading.readings()) ? reading : narrowed(reading, cells),
                isKnown ? Fit.SAME : Fit.UNKNOWN);
    }

    private static Proposal narrowed(Proposal reading, List<Features> cells) {
        String grammar = FeatureNames.describeForm(reading.pos(), cells);
        return reading.withGrammar(reading.pos(), cells)
                .withSteps(reading.steps().stream()
                        .map(step -> step.type() == Step.Type.INFLECTION
                                ? new Step(step.from(), step.to(), grammar, step.type())
                                : step)
                        .toList());
    }

    /** The frequency lists count homographs as one, so the one that has the typed stress takes the others' place. */
    private Proposal weighed(Judged one, List<Judged> all) {
        Proposal reading = one.reading();
        List<Judged> homographs = all.stream()
                .filter(other -> other.reading().lemma().equals(reading.lemma())
                        && other.reading().pos() == reading.pos())
                .toList();
        if (one.fit() == Fit.SAME) {
            return reading.plus(homographs.stream()
                    .filter(other -> other.fit() != Fit.SAME)
                    .mapToDouble(other -> other.reading().cost() - reading.cost())
                    .reduce(0, Math::min));
        }
        boolean isRuledOut = one.fit() == Fit.OTHER || homographs.stream().anyMatch(other -> other.fit() == Fit.SAME);
        return reading.plus(weights.get(isRuledOut ? Weight.OTHER_STRESS : Weight.UNKNOWN_STRESS));
    }
}
