package org.glossator.internal.features.recipes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What languages build a concept from, with the order of parts put right.
 *
 * @param left the heaviest first
 * @param found the splits behind it, the most valid first
 */
public record Recipe(String concept, List<Ingredient> left, List<Ingredient> right, List<Found> found) {
    /** The share of its weight that a split keeps when no other language bears it out. */
    private static final double SINGLE_SIGHTING = 0.4;

    /**
     * A gloss on one side of a recipe.
     *
     * @param weight the languages that use it, each counted by how central the gloss is to its word
     */
    public record Ingredient(String gloss, double weight, int languages) {}

    static Recipe of(String concept, List<Found> found) {
        return of(concept, found, gloss -> true);
    }

    /** With only the wanted glosses on its sides. */
    static Recipe of(String concept, List<Found> found, Predicate<String> isWanted) {
        return new Recipe(
                concept,
                side(found, Found::firstGlosses, isWanted),
                side(found, Found::secondGlosses, isWanted),
                found);
    }

    private static List<Ingredient> side(
            List<Found> splits, Function<Found, List<String>> part, Predicate<String> isWanted) {
        Map<String, Map<String, Double>> byLanguage = new HashMap<>();
        for (Found found : splits) {
            List<String> glosses = part.apply(found);
            double trust = found.isSound() ? 1 : SINGLE_SIGHTING;
            for (int at = 0; at < glosses.size(); at++) {
                if (isWanted.test(glosses.get(at))) {
                    byLanguage
                            .computeIfAbsent(glosses.get(at), unused -> new HashMap<>())
                            .merge(found.language(), trust * Glosses.centrality(at, glosses.size()), Math::max);
                }
            }
        }
        List<Ingredient> side = new ArrayList<>();
        byLanguage.forEach((gloss, weights) -> side.add(new Ingredient(
                gloss,
                weights.values().stream().mapToDouble(Double::doubleValue).sum(),
                weights.size())));
        side.sort(Comparator.comparingDouble(Ingredient::weight).reversed().thenComparing(Ingredient::gloss));
        return side;
    }
}
