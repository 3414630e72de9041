package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.List;

/** A state of a weighted automaton that spells words. It may lie on a cycle; a word ends in a state with no arcs. */
final class State {
    /** A step that spells a text, which may be empty, at the negative logarithm of its probability. */
    record Arc(String text, double cost, boolean stem, State to) {}

    final List<Arc> arcs = new ArrayList<>();

    /** The cost of the cheapest way from here to the end of a word, which {@link BestFirst} works out. */
    double rest = Double.POSITIVE_INFINITY;

    void add(String text, double cost, State to) {
        arcs.add(new Arc(text, cost, false, to));
    }
}
