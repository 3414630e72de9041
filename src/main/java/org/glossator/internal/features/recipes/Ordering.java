package org.glossator.internal.features.recipes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the parts of one concept's splits on two sides, and scores each split by the other languages' support. */
final class Ordering {
    private static final double UNSEEN = 0.1;

    /** For each gloss, the languages that have it on that side. */
    private final Map<String, Set<String>> left = new HashMap<>();

    private final Map<String, Set<String>> right = new HashMap<>();

    private Ordering() {}

    /** The most valid first. A loose joining that nothing bears out is taken for an accident, and left out. */
    static List<Found> judged(List<Found> splits) {
        Ordering eitherWay = new Ordering();
        for (Found found : splits) {
            eitherWay.add(found);
            eitherWay.add(found.judged(true, 0));
        }
        // The best supported splits choose their sides first, and the others follow them.
        Ordering sides = new Ordering();
        List<Found> placed = new ArrayList<>();
        for (Found found : eitherWay.scored(splits, false)) {
            if (found.validity() > UNSEEN * 2 || found.glue().isEmpty()) {
                Found turned = found.judged(true, 0);
                Found better = sides.validity(turned) > sides.validity(found) ? turned : found;
                sides.add(better);
                placed.add(better);
            }
        }
        return sides.scored(placed, languages(placed, true) > languages(placed, false));
    }

    private static long languages(List<Found> splits, boolean flipped) {
        return splits.stream()
                .filter(found -> found.flipped() == flipped && (flipped || found.isSound()))
                .map(Found::language)
                .distinct()
                .count();
    }

    private List<Found> scored(List<Found> splits, boolean turnsAll) {
        return splits.stream()
                .map(found -> found.judged(found.flipped() != turnsAll, validity(found)))
                .sorted(Comparator.comparingDouble(Found::validity).reversed().thenComparing(Found::joining))
                .toList();
    }

    private void add(Found found) {
        for (String gloss : found.firstGlosses()) {
            left.computeIfAbsent(gloss, unused -> new HashSet<>()).add(found.language());
        }
        for (String gloss : found.secondGlosses()) {
            right.computeIfAbsent(gloss, unused -> new HashSet<>()).add(found.language());
        }
    }

    private double validity(Found found) {
        return Math.sqrt(support(left, found.firstGlosses(), found.language())
                * support(right, found.secondGlosses(), found.language()));
    }

    private static double support(Map<String, Set<String>> side, List<String> glosses, String language) {
        double most = UNSEEN;
        for (String gloss : glosses) {
            Set<String> users = side.getOrDefault(gloss, Set.of());
            most = Math.max(most, users.size() - (users.contains(language) ? 1 : 0));
        }
        return most;
    }
}
