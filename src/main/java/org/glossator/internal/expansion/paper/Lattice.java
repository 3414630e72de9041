package org.glossator.internal.expansion.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Enumerates prefix, stem and suffix best first. It is an A* search whose estimate of the rest of a word is exact,
 * and a path taken from the queue adds only its next sibling and its best child.
 */
final class Lattice {
    private static final int STEM = 1;
    private static final int SUFFIX = 2;

    /** What letters cost after a context, beside the cost of their morphs. */
    interface Letters {
        double cost(long context, int letter);
    }

    record Built(String word, int stemStart, int stemEnd, double cost) {}

    /** The cost of a piece's letters after the second does not depend on what precedes it. */
    private record Arc(String text, int[] letters, double innerCost) {}

    private record Path(String text, int stemStart, int layer, long context, double spent, int rank, double bound) {}

    private final Letters letters;
    private final boolean contextual;
    private final List<List<Arc>> layers = new ArrayList<>();
    private final Map<Long, long[]> rankings = new HashMap<>();
    private final PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingDouble(Path::bound));

    private Lattice(List<List<Piece>> pieces, Letters letters, boolean contextual) {
        this.letters = letters;
        this.contextual = contextual;
        for (List<Piece> layer : pieces) {
            layers.add(layer.stream().map(piece -> arc(piece, letters)).toList());
        }
    }

    static Lattice plain(List<List<Piece>> pieces) {
        return new Lattice(pieces, (context, letter) -> 0, false);
    }

    static Lattice weighted(List<List<Piece>> pieces, Trigrams trigrams) {
        return new Lattice(pieces, trigrams::cost, true);
    }

    private static Arc arc(Piece piece, Letters letters) {
        int[] points = piece.text().codePoints().toArray();
        double cost = piece.cost();
        for (int i = 2; i < points.length; i++) {
            cost += letters.cost(Trigrams.after(points[i - 2], points[i - 1]), points[i]);
        }
        return new Arc(piece.text(), points, cost);
    }

    /** The cheapest distinct words outside {@code seen}, cheapest first. */
    List<Built> best(int count, Set<String> seen) {
        Set<String> taken = new HashSet<>(seen);
        List<Built> words = new ArrayList<>();
        queue.clear();
        offer("", 0, 0, Trigrams.START, 0, 0);
        while (words.size() < count && !queue.isEmpty()) {
            Path path = queue.remove();
            offer(path.text(), path.stemStart(), path.layer(), path.context(), path.spent(), path.rank() + 1);
            Arc arc = layers.get(path.layer()).get((int) ranking(path.layer(), path.context())[path.rank()]);
            String text = path.text() + arc.text();
            if (path.layer() < SUFFIX) {
                int stemStart = path.layer() == STEM ? path.stemStart() : text.length();
                double spent = path.spent() + cost(path.context(), arc);
                offer(text, stemStart, path.layer() + 1, after(path.context(), arc), spent, 0);
            } else if (taken.add(text)) {
                // Rounding must not let a later word seem cheaper than an earlier one.
                double floor = words.isEmpty() ? 0 : words.get(words.size() - 1).cost();
                words.add(new Built(text, path.stemStart(), path.text().length(), Math.max(floor, path.bound())));
            }
        }
        return words;
    }

    private void offer(String text, int stemStart, int layer, long context, double spent, int rank) {
        long[] ranking = ranking(layer, context);
        if (rank < ranking.length) {
            queue.add(new Path(text, stemStart, layer, context, spent, rank, spent + packedCost(ranking[rank])));
        }
    }

    /** A layer's arcs by the cost of their best completion: that cost in the high half, the arc in the low. */
    private long[] ranking(int layer, long context) {
        long key = context * layers.size() + layer;
        long[] ranking = rankings.get(key);
        if (ranking == null) {
            List<Arc> arcs = layers.get(layer);
            ranking = new long[arcs.size()];
            for (int i = 0; i < ranking.length; i++) {
                long next = after(context, arcs.get(i));
                double rest =
                        layer == SUFFIX ? letters.cost(next, Trigrams.EDGE) : packedCost(ranking(layer + 1, next)[0]);
                float cost = (float) (cost(context, arcs.get(i)) + rest);
                ranking[i] = ((long) Float.floatToIntBits(cost) << Integer.SIZE) | i;
            }
            Arrays.sort(ranking);
            rankings.put(key, ranking);
        }
        return ranking;
    }

    private static double packedCost(long packed) {
        return Float.intBitsToFloat((int) (packed >>> Integer.SIZE));
    }

    private double cost(long context, Arc arc) {
        double cost = arc.innerCost();
        long current = context;
        for (int i = 0; i < Math.min(2, arc.letters().length); i++) {
            cost += letters.cost(current, arc.letters()[i]);
            current = Trigrams.after(current, arc.letters()[i]);
        }
        return cost;
    }

    private long after(long context, Arc arc) {
        long current = context;
        for (int i = Math.max(0, arc.letters().length - 2); contextual && i < arc.letters().length; i++) {
            current = Trigrams.after(current, arc.letters()[i]);
        }
        return current;
    }
}
