package org.glossator.internal.features.recipes.coining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glossator.internal.features.recipes.Found;

/** Weighs pairs of a language's words as the parts of a compound, from each clue to how a concept is built. */
final class Pairings {
    private static final int WORDS_A_SIDE = 25;
    private static final int MOST_SIGHTINGS = 80;
    private static final int LEADING_GLOSSES = 8;
    private static final int SHORTEST_HALF = 2;
    private static final int FULL_HALF = 4;
    private static final double MOST_TURNED = 0.7;
    private static final double VALIDITY = 0.3;
    private static final double HALF_KNOWN = 0.2;
    private static final double MIXED = 0.5;
    private static final double LATER_GLOSS = 0.3;
    private static final double MANY_GLOSSES = 0.4;
    private static final double SAME_SPELLING = 0.5;
    private static final double AFFIX = 2;

    private final Parts parts;
    private final Usage usage;
    private final Map<Pair, Double> pairs = new HashMap<>();
    private final Map<String, Double> lefts = new HashMap<>();
    private final Map<String, Double> rights = new HashMap<>();
    private final Map<String, Map<String, Double>> readings = new HashMap<>();
    private double clues;

    record Pair(String left, String right) {}

    Pairings(Parts parts, Usage usage) {
        this.parts = parts;
        this.usage = usage;
    }

    /** Takes other words for the concept as models. A language has about one vote, however many splits it offers. */
    void addSightings(List<Found> sightings, double weight) {
        Map<String, Long> splits =
                sightings.stream().collect(Collectors.groupingBy(Found::language, Collectors.counting()));
        sightings.stream()
                .sorted(Comparator.comparingDouble(Found::validity).reversed())
                .limit(MOST_SIGHTINGS)
                .forEach(found ->
                        addSighting(found, weight / Math.sqrt((double) splits.getOrDefault(found.language(), 1L))));
    }

    private void addSighting(Found found, double weight) {
        // A recipe's own order is only the majority's, so the order that was seen always keeps a share.
        double turned = found.flipped() ? Math.min(MOST_TURNED, 1 - usage.flipping()) : usage.flipping();
        add(
                translations(found.left(), found.leftGlosses()),
                translations(found.right(), found.rightGlosses()),
                weight * Math.pow(found.validity(), VALIDITY),
                turned);
    }

    /** Takes the English word itself as a model, cut at each place. */
    void addEnglish(String concept, double weight) {
        for (int cut = SHORTEST_HALF; cut <= concept.length() - SHORTEST_HALF; cut++) {
            String front = Usage.bare(concept.substring(0, cut));
            String back = Usage.bare(concept.substring(cut));
            boolean isGap = front.length() + back.length() < concept.length();
            Map<String, Double> left = halves(front, usage.left);
            if (!isGap && front.length() >= FULL_HALF) {
                // Spelling changes before a suffix, as in happi-ness and writ-er.
                String stem = front.endsWith("i") ? front.substring(0, front.length() - 1) + "y" : front + "e";
                addMeaning(left, stem, 0.5);
            }
            Map<String, Double> right = halves(back, usage.right);
            int known = Math.max(left.isEmpty() ? 0 : front.length(), right.isEmpty() ? 0 : back.length());
            if (isGap || (!left.isEmpty() && !right.isEmpty())) {
                add(left, right, weight, usage.reversal());
            } else if (known >= FULL_HALF) {
                add(left, right, weight * HALF_KNOWN, usage.reversal());
            }
        }
    }

    /** The pairs that one clue gives, and those that take a part from each of two clues. */
    Map<Pair, Double> weights() {
        Map<Pair, Double> all = new HashMap<>(pairs);
        cross(lefts, rights, MIXED / clues, all);

        return all;
    }

    /** The gloss for which a part was chiefly chosen. */
    String reading(String part) {
        List<String> own = parts.glossesOf(part);
        Map<String, Double> votes = readings.getOrDefault(part, Map.of());
        return own.stream()
                .max(Comparator.comparingDouble(gloss -> votes.getOrDefault(gloss, 0.0)))
                .orElse(part);
    }

    private void add(Map<String, Double> left, Map<String, Double> right, double weight, double turned) {
        addInOrder(left, right, weight * (1 - turned));
        addInOrder(right, left, weight * turned);
    }

    private void addInOrder(Map<String, Double> left, Map<String, Double> right, double weight) {
        left.keySet().removeIf(word -> !parts.mayBePart(word));
        right.keySet().removeIf(word -> !parts.mayBePart(word));
        cross(left, right, weight, pairs);
        left.forEach((word, fit) -> lefts.merge(word, weight * fit, Double::sum));
        right.forEach((word, fit) -> rights.merge(word, weight * fit, Double::sum));
        clues += weight;
    }

    private Map<String, Double> translations(String foreign, List<String> glosses) {
        Map<String, Double> words = new HashMap<>();
        int count = Math.min(glosses.size(), LEADING_GLOSSES);
        for (int place = 0; place < count; place++) {
            addMeaning(words, glosses.get(place), Math.pow(1.0 + place, -LATER_GLOSS) / Math.pow(count, MANY_GLOSSES));
        }
        parts.spelt(foreign).forEach(word -> words.merge(word, SAME_SPELLING, Double::sum));
        return words;
    }

    private Map<String, Double> halves(String half, Usage.Side side) {
        Map<String, Double> words = new HashMap<>();
        addMeaning(words, half, half.length() > SHORTEST_HALF ? 1 : 0.3);
        parts.spelt(half).forEach(word -> words.merge(word, SAME_SPELLING, Double::sum));
        Map<String, Double> renderings = side.rendering(half);
        double total = Usage.sum(renderings) + 1;
        renderings.forEach((word, count) -> words.merge(word, AFFIX * count / total, Double::sum));
        return words;
    }

    private void addMeaning(Map<String, Double> words, String gloss, double weight) {
        parts.meaning(gloss).forEach((word, fit) -> {
            words.merge(word, weight * fit, Double::sum);
            readings.computeIfAbsent(word, unused -> new HashMap<>()).merge(gloss, weight * fit, Double::sum);
        });
    }

    private static void cross(
            Map<String, Double> left, Map<String, Double> right, double weight, Map<Pair, Double> into) {
        List<Map.Entry<String, Double>> seconds = heaviest(right, WORDS_A_SIDE, Function.identity());
        for (Map.Entry<String, Double> first : heaviest(left, WORDS_A_SIDE, Function.identity())) {
            for (Map.Entry<String, Double> second : seconds) {
                into.merge(
                        new Pair(first.getKey(), second.getKey()),
                        weight * first.getValue() * second.getValue(),
                        Double::sum);
            }
        }
    }

    /** Ties go by name, so that the answer does not depend on the order of a hash table. */
    static <T> List<Map.Entry<T, Double>> heaviest(Map<T, Double> weights, int most, Function<T, String> name) {
        List<Map.Entry<T, Double>> sorted = new ArrayList<>(weights.entrySet());
        sorted.sort(
                Map.Entry.<T, Double>comparingByValue().reversed().thenComparing(entry -> name.apply(entry.getKey())));
        return sorted.subList(0, Math.min(most, sorted.size()));
    }
}
