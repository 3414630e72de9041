package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.fuzzy.Near;

/** The few forms that a typed word likeliest stands for, judged by their keys alone. */
final class Candidates {
    private static final int FEWEST = 5;
    private static final int MOST = 16;
    private static final int MOST_NEAREST = 5;
    private static final int MOST_ALIGNED = 80;

    /** What an edit costs when it is a likely one; it orders the forms before any is aligned. */
    private static final double LIKELY_EDIT = 5;

    /** A form past two edits is seldom commoner than this. */
    private static final double COMMON_FORM = 12;

    /** Three slips hardly cost less, so a smaller budget would find nothing new. */
    private static final double LEAST_BUDGET = 7;

    private static final double MOST_BUDGET = 19;

    private final Weights weights;
    private final TypedWord typed;
    private final List<Candidate> best = new ArrayList<>();
    private final Set<String> offered = new HashSet<>();

    /** The cost is that of the form, its familiarity and its slips together. */
    record Candidate(String key, Alignment slips, double familiarity, double cost) {}

    private Candidates(TypedWord typed, Weights weights) {
        this.weights = weights;
        this.typed = typed;
    }

    /** Cheapest first. */
    static List<Candidate> of(TypedWord typed, LexiconView index) {
        Candidates candidates = within(2, MOST, typed, index);
        double toBeat = candidates.costAt(candidates.best.size() < FEWEST ? FEWEST : 0);
        double budget = Math.min(MOST_BUDGET, toBeat - COMMON_FORM);
        if (budget >= LEAST_BUDGET) {
            SoundWalk.within(budget, index.forms(), typed).entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .limit(MOST)
                    .forEach(far -> candidates.offer(far.getKey(), index.forms().cost(far.getKey())));
        }
        return candidates.best;
    }

    /** The quick choice, for a word of running text or a whole phrase: within one edit, or else two. */
    static List<Candidate> nearest(TypedWord typed, LexiconView index) {
        List<Candidate> best = within(1, MOST_NEAREST, typed, index).best;
        if (best.isEmpty()) {
            best = within(2, MOST_NEAREST, typed, index).best;
        }
        return best.subList(0, Math.min(MOST_NEAREST, best.size()));
    }

    private static Candidates within(int edits, int wanted, TypedWord typed, LexiconView index) {
        Candidates candidates = new Candidates(typed, index.weights());
        List<Near> nearby = new ArrayList<>(index.near(typed.key(), edits));
        nearby.sort(Comparator.comparingDouble(Candidates::bound));
        for (Near near : nearby.subList(0, Math.min(nearby.size(), MOST_ALIGNED))) {
            if (bound(near) < candidates.costAt(wanted - 1)) {
                candidates.offer(near.key(), near.cost());
            }
        }
        return candidates;
    }

    /** For a word with no form within two edits; cheapest first. */
    static List<Candidate> far(TypedWord typed, LexiconView index) {
        Weights weights = index.weights();
        Candidates candidates = new Candidates(typed, weights);
        for (String key : SharedGrams.near(typed.key(), index)) {
            candidates.offer(key, index.forms().cost(key));
        }
        double most = Math.min(weights.get(Weight.FAR_SLIPS), weights.get(Weight.FAR_SLIPS_LETTER) * typed.length());
        return candidates.best.stream()
                .filter(far -> far.slips().cost() <= most)
                .toList();
    }

    private static double bound(Near near) {
        return near.cost() + LIKELY_EDIT * near.distance();
    }

    private double costAt(int rank) {
        return rank < best.size() ? best.get(rank).cost() : Double.POSITIVE_INFINITY;
    }

    private void offer(String key, double formCost) {
        if (key.equals(typed.key()) || !offered.add(key)) {
            return;
        }
        Alignment slips = new Alignment(typed, key);
        double familiarity = weights.get(Weight.FAMILIARITY) * Math.max(0, weights.get(Weight.UNFAMILIAR) - formCost);
        double cost = formCost + familiarity + slips.cost();
        int rank = 0;
        while (costAt(rank) <= cost) {
            rank++;
        }
        best.add(rank, new Candidate(key, slips, familiarity, cost));
        if (best.size() > MOST) {
            best.remove(MOST);
        }
    }
}
