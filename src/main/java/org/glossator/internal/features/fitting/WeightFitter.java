package org.glossator.internal.features.fitting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.proposal.Confidences;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.util.Problem;

/**
 * Fits weights by coordinate descent: one at a time is scaled up or down for as long as that makes the right readings
 * likelier. Every fifth word is held out, to show whether the gain carries over to other words.
 */
public final class WeightFitter {
    private static final int HELD_OUT_EVERY = 5;
    private static final double STEP = 1.25;
    private static final double STEP_FROM_ZERO = 0.5;
    private static final int MOST_STEPS = 8;

    /** In nats over all the words. A change that gains less would only fit their accidents. */
    private static final double LEAST_GAIN = 1;

    /** Keeps a word that no reading gets right from outweighing the others. */
    private static final double LEAST_CONFIDENCE = 0.001;

    private final Explainer explainer;
    private final List<LabelledWord> fitted = new ArrayList<>();
    private final List<LabelledWord> heldOut = new ArrayList<>();

    /**
     * How some weights do on some words.
     *
     * @param right the words whose first reading is the labelled one
     * @param loss minus the logarithm of the confidence in each word's right readings, summed
     */
    public record Score(int words, int right, double loss) {
        private Score plus(Score other) {
            return new Score(words + other.words, right + other.right, loss + other.loss);
        }

        private boolean beats(Score other) {
            return right >= other.right && loss <= other.loss - LEAST_GAIN;
        }
    }

    /** Some weights, and their scores on the words that they were fitted to and on the others. */
    public record Trial(Weights weights, Score fitted, Score heldOut) {}

    public record Fit(Trial before, Trial after) {
        /** The weights that changed, as lines of a {@code weights.txt}. */
        public List<String> overrides() {
            return Stream.of(Weight.values())
                    .filter(weight ->
                            before.weights().get(weight) != after.weights().get(weight))
                    .map(weight -> weight.label() + " " + number(after, weight) + "  # was " + number(before, weight))
                    .toList();
        }

        private static String number(Trial trial, Weight weight) {
            return BigDecimal.valueOf(trial.weights().get(weight))
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    private record Point(Weights weights, Score score) {}

    public WeightFitter(Explainer explainer, List<LabelledWord> words) {
        if (words.size() < HELD_OUT_EVERY) {
            throw Problem.failure(
                    "fitting needs at least " + HELD_OUT_EVERY + " labelled words, and got " + words.size());
        }
        this.explainer = explainer;
        for (int at = 0; at < words.size(); at++) {
            ((at + 1) % HELD_OUT_EVERY == 0 ? heldOut : fitted).add(words.get(at));
        }
    }

    /** Each round after the first tries only the weights that the one before it moved. */
    public Fit fit(List<Weight> free, int rounds, Consumer<String> progress) {
        Point first = point(explainer.index().weights());
        Point best = first;
        List<Weight> moving = free;
        for (int round = 1; round <= rounds && !moving.isEmpty(); round++) {
            List<Weight> moved = new ArrayList<>();
            for (Weight weight : moving) {
                progress.accept("round " + round + ": " + weight.label());
                Point raised = descended(best, weight, STEP);
                Point next = raised.equals(best) ? descended(best, weight, 1 / STEP) : raised;
                if (!next.equals(best)) {
                    moved.add(weight);
                    best = next;
                }
            }
            moving = moved;
        }
        return new Fit(trial(first), trial(best));
    }

    /** Scaling keeps a weight's sign, on which the analysers' lower bounds rely. */
    private Point descended(Point from, Weight weight, double factor) {
        Point best = from;
        for (int step = 0; step < MOST_STEPS; step++) {
            double value = best.weights().get(weight);
            double scaled = value == 0 && factor > 1 ? STEP_FROM_ZERO : Math.rint(value * factor * 100) / 100;
            Point next = point(best.weights().with(weight, scaled));
            if (!next.score().beats(best.score())) {
                break;
            }
            best = next;
        }
        return best;
    }

    private Point point(Weights weights) {
        return new Point(weights, score(weights, fitted));
    }

    private Trial trial(Point point) {
        return new Trial(point.weights(), point.score(), score(point.weights(), heldOut));
    }

    private Score score(Weights weights, List<LabelledWord> words) {
        Explainer reweighed = explainer.reweighed(weights);
        // Summed in order, so that the result does not depend on the threads.
        List<Score> scores = words.parallelStream()
                .map(word -> score(word, reweighed.proposals(word.word()), weights))
                .toList();
        return scores.stream().reduce(new Score(0, 0, 0), Score::plus);
    }

    private static Score score(LabelledWord word, List<Proposal> ranked, Weights weights) {
        double confidence = ranked.stream()
                .filter(word::isExplainedBy)
                .mapToDouble(new Confidences(ranked, weights)::of)
                .sum();
        return new Score(
                1, word.isExplainedBy(ranked.get(0)) ? 1 : 0, -Math.log(Math.max(LEAST_CONFIDENCE, confidence)));
    }
}
