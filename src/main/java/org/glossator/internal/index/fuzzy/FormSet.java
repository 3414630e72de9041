package org.glossator.internal.index.fuzzy;

import java.util.List;

/** The keys of the forms of several layers, with their costs: the quick way to ask whether a string is a word. */
public record FormSet(List<WordGraph> graphs) {
    public boolean contains(String key) {
        return cost(key) < Double.POSITIVE_INFINITY;
    }

    /** In nats; infinite when it is absent. */
    public double cost(String key) {
        double lowest = Double.POSITIVE_INFINITY;
        for (WordGraph graph : graphs) {
            lowest = Math.min(lowest, graph.cost(key));
        }
        return lowest;
    }

    /** Whether some key begins so, or is just that. */
    public boolean hasPrefix(String prefix) {
        for (WordGraph graph : graphs) {
            if (graph.hasPrefix(prefix)) {
                return true;
            }
        }
        return false;
    }
}
