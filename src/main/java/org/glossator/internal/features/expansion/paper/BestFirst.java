package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.glossator.internal.features.expansion.paper.State.Arc;
import org.glossator.internal.util.TimeBudget;

/**
 * Lists an automaton's words from the cheapest on. It is an A* search whose estimate of the rest of a word is exact:
 * every path taken from the queue is followed to its best end, and leaves behind only the next best arc at each step.
 */
final class BestFirst {
    /** Ends the search where nearly all paths spell the same few words, or words too long to keep. */
    private static final int MOST_PATHS_PER_WORD = 8;

    private static final int SPARE_PATHS = 100_000;

    /** A word at the cost of its cheapest path, with the place of that path's stem. */
    record Built(String word, int stemStart, int stemEnd, double cost) {}

    /** The beginning of a word, about to leave a state by the arc of the given rank. */
    private record Path(String text, int stemStart, int stemEnd, State state, int rank, double cost) {}

    private final PriorityQueue<Path> queue = new PriorityQueue<>((a, b) -> Double.compare(a.cost(), b.cost()));

    private BestFirst() {}

    /** Hands over the {@code count} cheapest distinct words outside {@code seen}, cheapest first. */
    static void words(State start, int count, Set<String> seen, Consumer<Built> taker) {
        rankArcs(start);
        BestFirst search = new BestFirst();
        if (!start.arcs.isEmpty()) {
            search.queue.add(new Path("", 0, 0, start, 0, start.rest));
        }
        Set<String> given = new HashSet<>();
        long paths = SPARE_PATHS + MOST_PATHS_PER_WORD * ((long) count + seen.size());
        for (; paths > 0 && given.size() < count && !search.queue.isEmpty(); paths--) {
            TimeBudget.check();
            Built built = search.finish(search.queue.remove());
            if (Segmenter.learnsFrom(built.word()) && !seen.contains(built.word()) && given.add(built.word())) {
                taker.accept(built);
            }
        }
    }

    private Built finish(Path path) {
        String text = path.text();
        int stemStart = path.stemStart();
        int stemEnd = path.stemEnd();
        State state = path.state();
        for (int rank = path.rank(); !state.arcs.isEmpty() && text.length() <= Segmenter.LONGEST_WORD; rank = 0) {
            Arc arc = state.arcs.get(rank);
            if (rank + 1 < state.arcs.size()) {
                double detour = toEnd(state.arcs.get(rank + 1)) - toEnd(arc);
                queue.add(new Path(text, stemStart, stemEnd, state, rank + 1, path.cost() + detour));
            }
            if (arc.stem()) {
                stemStart = text.length();
                stemEnd = stemStart + arc.text().length();
            }
            text = text.concat(arc.text());
            state = arc.to();
        }
        return new Built(text, stemStart, stemEnd, path.cost());
    }

    private static double toEnd(Arc arc) {
        return arc.cost() + arc.to().rest;
    }

    /** Finds each state's cheapest end, by Bellman and Ford's method, and puts its arcs in that order. */
    private static void rankArcs(State start) {
        List<State> states = reachable(start);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = states.size() - 1; i >= 0; i--) {
                State state = states.get(i);
                double rest = state.arcs.isEmpty() ? 0 : state.rest;
                for (Arc arc : state.arcs) {
                    rest = Math.min(rest, toEnd(arc));
                }
                changed |= rest < state.rest;
                state.rest = rest;
            }
        }
        states.forEach(state -> state.arcs.sort(Comparator.comparingDouble(BestFirst::toEnd)));
    }

    private static List<State> reachable(State start) {
        List<State> states = new ArrayList<>(List.of(start));
        Set<State> found = new HashSet<>(states);
        for (int i = 0; i < states.size(); i++) {
            for (Arc arc : states.get(i).arcs) {
                if (found.add(arc.to())) {
                    states.add(arc.to());
                }
            }
        }
        return states;
    }
}
