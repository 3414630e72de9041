package org.glossator.internal.tagging.trained;

import static org.glossator.internal.tagging.trained.Weights.mix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the best sequence of labels by beam search, and learns from its mistakes as a structured perceptron. */
final class Decoder {
    private static final int BEAM = 4;
    private static final int LOOK_BACK = 12;

    /** A tag-blind feature stands for this many parts, or it would learn too slowly to matter. */
    private static final int[] ANY_TAG = {0, 1, 2, 3, 4, 5};

    /** In learning, the right label must win by this much. */
    private static final float MARGIN = 250;

    private final Weights weights;
    private final int[][] parts;
    private final int[] heads;

    private record Step(@Nullable Step before, int choice, int label, float score) {}

    Decoder(List<Label> labels, Weights weights) {
        this.weights = weights;
        Map<String, Integer> numbers = new HashMap<>();
        parts = labels.stream()
                .map(label -> label.parts().stream()
                        .mapToInt(part -> numbers.computeIfAbsent(part, unused -> numbers.size()))
                        .toArray())
                .toArray(int[][]::new);
        heads = labels.stream().mapToInt(label -> label.head().hashCode()).toArray();
    }

    /** For each token, which of its candidates it is. */
    int[] decode(Lattice lattice) {
        return search(lattice, null);
    }

    private int[] search(Lattice lattice, int @Nullable [] gold) {
        List<Step> beam = List.of(new Step(null, 0, -1, 0));
        for (int at = 0; at < lattice.size(); at++) {
            List<WordType.Candidate> candidates = lattice.word(at).candidates();
            int[] context = candidates.size() > 1 ? lattice.context(at) : new int[0];
            List<int[]> histories = new ArrayList<>();
            for (Step step : beam) {
                histories.add(history(lattice, at, step));
            }
            List<Step> next = new ArrayList<>();
            for (int choice = 0; choice < candidates.size(); choice++) {
                int label = candidates.get(choice).label();
                float own = gold == null || gold[at] == choice ? 0 : MARGIN;
                if (candidates.size() > 1) {
                    own += weights.sum(context, parts[label]) + weights.sum(lattice.support(at, choice), ANY_TAG);
                }
                for (int i = 0; i < beam.size(); i++) {
                    Step step = beam.get(i);
                    float fit =
                            weights.sum(histories.get(i), parts[label]) + weights.sum(echo(step, label), parts[label]);
                    next.add(new Step(step, choice, label, step.score() + own + fit));
                }
            }
            beam = best(next);
        }
        int[] choices = new int[lattice.size()];
        int at = choices.length;
        for (Step step = beam.get(0); step != null && at > 0; step = step.before()) {
            choices[--at] = step.choice();
        }
        return choices;
    }

    /** Of paths that end in the same two labels only the best is kept. */
    private static List<Step> best(List<Step> steps) {
        steps.sort(Comparator.comparingDouble(step -> -step.score()));
        List<Step> kept = new ArrayList<>(BEAM);
        for (int i = 0; i < steps.size() && kept.size() < BEAM; i++) {
            Step step = steps.get(i);
            boolean isNew = true;
            for (Step other : kept) {
                isNew &= other.label() != step.label() || labelBefore(other) != labelBefore(step);
            }
            if (isNew) {
                kept.add(step);
            }
        }
        return kept;
    }

    private static int labelBefore(Step step) {
        Step before = step.before();
        return before == null ? -1 : before.label();
    }

    private int head(int label) {
        return label < 0 ? 0 : heads[label];
    }

    private int[] history(Lattice lattice, int at, Step last) {
        int[] ofLast = last.label() < 0 ? new int[] {-1} : parts[last.label()];
        int[] features = new int[ofLast.length + 4];
        features[0] = mix(200, mix(head(last.label()), head(labelBefore(last))));
        features[1] = mix(201, mix(head(last.label()), labelBefore(last)));
        features[2] = mix(202, mix(last.label(), lattice.word(at).form()));
        features[3] = mix(203, mix(last.label(), lattice.word(at - 1).form()));
        for (int i = 0; i < ofLast.length; i++) {
            features[4 + i] = mix(204, ofLast[i]);
        }
        return features;
    }

    /** The last label of the same class, since a verb tends to keep the tense and person of the one before. */
    private int[] echo(Step last, int label) {
        Step step = last;
        for (int back = 0; step != null && back < LOOK_BACK; back++, step = step.before()) {
            if (head(step.label()) == heads[label]) {
                return new int[] {mix(205, step.label())};
            }
        }
        return new int[0];
    }

    void learn(Lattice lattice, int[] gold) {
        int[] found = search(lattice, gold);
        Step right = new Step(null, 0, -1, 0);
        Step wrong = right;
        int lastMistake = -LOOK_BACK - 1;
        for (int at = 0; at < gold.length; at++) {
            List<WordType.Candidate> candidates = lattice.word(at).candidates();
            int rightLabel = candidates.get(gold[at]).label();
            int wrongLabel = candidates.get(found[at]).label();
            if (found[at] != gold[at]) {
                lastMistake = at;
                int[] context = lattice.context(at);
                weights.add(context, parts[rightLabel], 1);
                weights.add(context, parts[wrongLabel], -1);
                weights.add(lattice.support(at, gold[at]), ANY_TAG, 1);
                weights.add(lattice.support(at, found[at]), ANY_TAG, -1);
            }
            if (at - lastMistake <= LOOK_BACK) {
                weights.add(history(lattice, at, right), parts[rightLabel], 1);
                weights.add(history(lattice, at, wrong), parts[wrongLabel], -1);
                weights.add(echo(right, rightLabel), parts[rightLabel], 1);
                weights.add(echo(wrong, wrongLabel), parts[wrongLabel], -1);
            }
            right = new Step(right, gold[at], rightLabel, 0);
            wrong = new Step(wrong, found[at], wrongLabel, 0);
        }
        weights.tick();
    }
}
