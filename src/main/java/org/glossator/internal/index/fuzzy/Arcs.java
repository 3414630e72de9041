package org.glossator.internal.index.fuzzy;

/** Steps through a {@link WordGraph} letter by letter. An arc stands for the beginning of a word that it ends. */
public record Arcs(WordGraph graph) {
    /** No word begins so. */
    public static final int NONE = -1;

    /** Stands before the first letter. */
    public static final int START = -2;

    public int follow(int arc, int letter) {
        return arc == NONE ? NONE : graph.find(node(arc), graph.symbol(letter));
    }

    public int firstAfter(int arc) {
        int node = node(arc);
        return node == WordGraph.LEAF ? NONE : node;
    }

    public int sibling(int arc) {
        return (graph.arcs[arc] & WordGraph.LAST_ARC) != 0 ? NONE : arc + WordGraph.ARC_SIZE;
    }

    public int letter(int arc) {
        return graph.alphabet[graph.arcs[arc] >>> WordGraph.SYMBOL_SHIFT];
    }

    /** The cost of the word that ends here, infinite if none does. */
    public double cost(int arc) {
        int units = arc < 0 ? 0 : graph.arcs[arc] & WordGraph.COST_MASK;
        return units == 0 ? Double.POSITIVE_INFINITY : units * WordGraph.COST_UNIT;
    }

    private int node(int arc) {
        return arc == START ? graph.root : graph.arcs[arc + 1];
    }
}
