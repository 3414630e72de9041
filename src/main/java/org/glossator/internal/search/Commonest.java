package org.glossator.internal.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Keeps the commonest few of many keys. */
final class Commonest {
    private final int limit;
    private final TreeSet<Costed> kept =
            new TreeSet<>(Comparator.comparingDouble(Costed::cost).thenComparing(Costed::key));

    private final Map<String, Costed> byKey = new HashMap<>();

    private record Costed(String key, double cost) {}

    Commonest(int limit) {
        this.limit = limit;
    }

    /** Whether a key of this cost would be kept; asking first spares making the key. */
    boolean wants(double cost) {
        return kept.size() < limit || cost < kept.last().cost();
    }

    /** A key that comes again, from another layer, keeps its lower cost. */
    void add(String key, double cost) {
        Costed known = byKey.get(key);
        if (wants(cost) && (known == null || cost < known.cost())) {
            if (known != null) {
                kept.remove(known);
            }
            byKey.put(key, new Costed(key, cost));
            kept.add(new Costed(key, cost));
            if (kept.size() > limit) {
                byKey.remove(Objects.requireNonNull(kept.pollLast()).key());
            }
        }
    }

    List<String> keys() {
        return kept.stream().map(Costed::key).toList();
    }
}
