package org.glossator.internal.index.fuzzy;

import static org.glossator.internal.index.fuzzy.WordGraph.ARC_SIZE;
import static org.glossator.internal.index.fuzzy.WordGraph.COST_MASK;
import static org.glossator.internal.index.fuzzy.WordGraph.LAST_ARC;
import static org.glossator.internal.index.fuzzy.WordGraph.LEAF;
import static org.glossator.internal.index.fuzzy.WordGraph.SYMBOL_SHIFT;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Letters;

/**
 * Finds every word within two edits (optimal string alignment) in two walks, each of which is narrow near the root,
 * where a graph is bushy. Either both edits come before the query's tail, and the reversed graph is entered by that
 * exact tail; or the second edit comes later, and the forward walk need allow only one until then.
 *
 * <p>This is the forward-backward method of Mihov and Schulz, "Fast Approximate Search in Large Dictionaries",
 * Computational Linguistics 30(4), 2004, with the cut chosen for each query, and with the bit-parallel rows of Wu and
 * Manber, "Fast Text Searching Allowing Errors", Communications of the ACM 35(10), 1992.
 *
 * <p>A row of the distance table is three bit sets: bit {@code i} of {@code exact}, {@code one} and {@code two} says
 * that the path so far matches the query's first {@code i} letters within that many edits.
 */
public final class FuzzyWalk {
    /** A row must fit a long. */
    public static final int LONGEST_QUERY = 60;

    /** A node with this many arcs has too many words below it to be walked with two edits to spare. */
    private static final int BUSHY = 12;

    private final WordGraph graph;
    private final int[] arcs;
    private final long[] places;
    private final long end;
    private final long twoAllowed;
    private final int[] path;
    private final List<Near> found = new ArrayList<>();

    private FuzzyWalk(WordGraph graph, int[] query, int secondEditFrom) {
        this.graph = graph;
        this.arcs = graph.arcs;
        this.places = new long[graph.alphabet.length];
        for (int i = 0; i < query.length; i++) {
            int symbol = graph.symbol(query[i]);
            if (symbol >= 0) {
                places[symbol] |= 2L << i;
            }
        }
        this.end = 1L << query.length;
        this.twoAllowed = (end * 2 - 1) & (-1L << secondEditFrom);
        this.path = new int[query.length + 4];
    }

    /** In no particular order; the query has at most {@link #LONGEST_QUERY} letters. */
    public static List<Near> withinTwoEdits(WordGraph forward, WordGraph reversed, String key) {
        int[] query = key.codePoints().toArray();
        int tail = query.length < 3 ? 0 : tail(reversed, query);
        int secondEditFrom = tail == 0 ? 0 : query.length - tail + 1;
        FuzzyWalk ahead = new FuzzyWalk(forward, query, secondEditFrom);
        ahead.walk(forward.root, 0, 1, 0b11, 0b111 & ahead.twoAllowed, 0, 0);
        if (tail > 0) {
            int[] backwards = Letters.reversed(key).codePoints().toArray();
            FuzzyWalk back = new FuzzyWalk(reversed, backwards, 0);
            back.walkAfter(backwards, tail);
            ahead.adoptReversed(back.found);
        }
        return ahead.found;
    }

    /** How many last letters must match exactly: no more than it takes to leave the bushy part of the reversed graph. */
    private static int tail(WordGraph reversed, int[] query) {
        // Endings are shared by many words, so it may be the longer half.
        int longest = Math.min(query.length - 1, query.length / 2 + 2);
        int node = reversed.root;
        for (int tail = 1; tail < longest; tail++) {
            int arc = reversed.find(node, reversed.symbol(query[query.length - tail]));
            node = arc < 0 ? LEAF : reversed.arcs[arc + 1];
            if (reversed.arcCount(node) < BUSHY) {
                return tail;
            }
        }
        return longest;
    }

    /** Of the same queries, only the matches within one edit. */
    public static List<Near> withinOneEdit(WordGraph forward, String key) {
        int[] query = key.codePoints().toArray();
        FuzzyWalk ahead = new FuzzyWalk(forward, query, query.length);
        ahead.walk(forward.root, 0, 1, 0b11, 0b111 & ahead.twoAllowed, 0, 0);
        ahead.found.removeIf(near -> near.distance() > 1);
        return ahead.found;
    }

    private void walkAfter(int[] query, int exactLetters) {
        int node = graph.root;
        int head = 0;
        for (int depth = 0; depth < exactLetters; depth++) {
            int arc = graph.find(node, graph.symbol(query[depth]));
            if (arc < 0) {
                return;
            }
            path[depth] = query[depth];
            head = arcs[arc];
            node = arcs[arc + 1];
        }
        long at = 1L << exactLetters;
        if ((head & COST_MASK) != 0 && query.length - exactLetters == 2) {
            report(exactLetters, 2, head);
        }
        walk(node, exactLetters, at, at * 0b11, at * 0b111 & twoAllowed, 0, 0);
    }

    /** The forward walk has found all nearer words, so whatever is new is two edits away. */
    private void adoptReversed(List<Near> reversed) {
        int own = found.size();
        for (Near near : reversed) {
            String key = near.distance() == 2 ? Letters.reversed(near.key()) : null;
            if (key != null && !isAmongFirst(own, key)) {
                found.add(new Near(key, 2, graph.cost(key)));
            }
        }
    }

    private boolean isAmongFirst(int count, String key) {
        for (int i = 0; i < count; i++) {
            if (found.get(i).key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** {@code swapOne} and {@code swapTwo} hold the swaps whose first letter has just been seen. */
    private void walk(int node, int depth, long exact, long one, long two, long swapOne, long swapTwo) {
        if (node == LEAF) {
            return;
        }
        long anyLetter = exact | ((one | one << 1) & twoAllowed);
        long wanted = one << 1 | one << 2 | two << 1 | swapOne >>> 1 | swapTwo >>> 1;
        for (int arc = node; ; arc += ARC_SIZE) {
            int head = arcs[arc];
            long match = places[head >>> SYMBOL_SHIFT];
            if ((anyLetter | (match & wanted)) != 0) {
                long nextExact = exact << 1 & match;
                long nextOne = (one << 1 & match) | exact | exact << 1 | nextExact << 1 | (swapOne & match << 1);
                long nextTwo = ((two << 1 & match) | one | one << 1 | nextOne | nextOne << 1 | (swapTwo & match << 1))
                        & twoAllowed;
                nextOne &= end * 2 - 1;
                path[depth] = graph.alphabet[head >>> SYMBOL_SHIFT];
                if ((head & COST_MASK) != 0 && (nextTwo & end) != 0) {
                    report(depth + 1, (nextExact & end) != 0 ? 0 : (nextOne & end) != 0 ? 1 : 2, head);
                }
                long nextSwapTwo = one << 2 & match & twoAllowed;
                if ((nextOne | nextTwo | nextSwapTwo) != 0) {
                    walk(arcs[arc + 1], depth + 1, nextExact, nextOne, nextTwo, exact << 2 & match, nextSwapTwo);
                }
            }
            if ((head & LAST_ARC) != 0) {
                return;
            }
        }
    }

    private void report(int length, int distance, int head) {
        found.add(new Near(new String(path, 0, length), distance, (head & COST_MASK) * WordGraph.COST_UNIT));
    }
}
