package org.glossator.internal.features.expansion.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.features.expansion.paper.State.Arc;
import org.glossator.internal.util.TimeBudget;

/** Composes an automaton with letter trigrams, so that a path costs its morphs and its letters together. */
final class Reweighting {
    /**
     * Where more letters than this can come next, as in a script of thousands, only those seen after the last letter
     * are tried. The automaton would otherwise grow with the square of the alphabet.
     */
    private static final int WIDEST_CHOICE = 128;

    /** So many letters of a morph have a cost that depends on what precedes it. */
    private static final int DEPENDENT_LETTERS = 2;

    private record Place(State state, long context) {}

    /** The ways out of a state, with morphs that begin alike sharing the arcs of their first letters. */
    private record Fork(Map<Integer, State> byLetter, List<Arc> whole) {}

    private final Trigrams trigrams;
    private final Map<State, Fork> forks = new HashMap<>();
    private final Map<State, Integer> lettersIntoMorph = new HashMap<>();
    private final Map<Place, State> composed = new HashMap<>();
    private final Deque<Place> waiting = new ArrayDeque<>();
    private final State end = new State();

    private Reweighting(Trigrams trigrams) {
        this.trigrams = trigrams;
    }

    static State of(State start, Trigrams trigrams) {
        Reweighting reweighting = new Reweighting(trigrams);
        State result = reweighting.at(new Place(start, Trigrams.START));
        while (!reweighting.waiting.isEmpty()) {
            TimeBudget.check();
            reweighting.addArcs(reweighting.waiting.remove());
        }
        return result;
    }

    private State at(Place place) {
        return composed.computeIfAbsent(place, key -> {
            waiting.add(key);
            return new State();
        });
    }

    private void addArcs(Place place) {
        State from = at(place);
        if (place.state().arcs.isEmpty()) {
            from.add("", trigrams.cost(place.context(), Trigrams.EDGE), end);
            return;
        }
        Fork fork = forks.computeIfAbsent(place.state(), this::fork);
        fork.whole().forEach(arc -> addArc(from, place.context(), arc.text(), arc.cost(), arc.to()));
        if (fork.byLetter().size() > WIDEST_CHOICE) {
            for (int letter : trigrams.followersOfLast(place.context())) {
                State next = fork.byLetter().get(letter);
                if (next != null) {
                    addArc(from, place.context(), Character.toString(letter), 0, next);
                }
            }
        }
        if (fork.byLetter().size() <= WIDEST_CHOICE || from.arcs.isEmpty()) {
            fork.byLetter().entrySet().stream()
                    .limit(WIDEST_CHOICE)
                    .forEach(way -> addArc(from, place.context(), Character.toString(way.getKey()), 0, way.getValue()));
        }
    }

    private void addArc(State from, long before, String text, double morphCost, State to) {
        long context = before;
        double cost = morphCost;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            cost += trigrams.cost(context, text.codePointAt(at));
            context = Trigrams.after(context, text.codePointAt(at));
        }
        from.add(text, cost, at(new Place(to, trigrams.shortened(context))));
    }

    private Fork fork(State state) {
        int depth = lettersIntoMorph.getOrDefault(state, 0);
        Map<Integer, State> byLetter = new LinkedHashMap<>();
        if (depth == DEPENDENT_LETTERS) {
            return new Fork(byLetter, state.arcs);
        }
        for (Arc arc : state.arcs) {
            if (!arc.text().isEmpty()) {
                int letter = arc.text().codePointAt(0);
                State next = byLetter.computeIfAbsent(letter, key -> new State());
                next.add(arc.text().substring(Character.charCount(letter)), arc.cost(), arc.to());
                lettersIntoMorph.put(next, depth + 1);
            }
        }
        return new Fork(
                byLetter,
                state.arcs.stream().filter(arc -> arc.text().isEmpty()).toList());
    }
}
