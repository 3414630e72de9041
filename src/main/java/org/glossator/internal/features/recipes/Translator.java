package org.glossator.internal.features.recipes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glossator.internal.model.Parallel;

/** Finds the concepts whose recipes the splits of one word fit. */
final class Translator {
    private static final double NEAR_SYNONYM = 0.3;
    private static final double UNSEEN = 0.03;
    private static final int MOST_EVIDENCE = 4;
    private static final double LONG_PART = 6;

    // The weights of the score's terms; see docs/methods/recipes.md.
    private static final double PARTS = 0.5;
    private static final double PAIR = 1.4;
    private static final double ORDER = 0.6;
    private static final double LENGTH = 0.8;
    private static final double LOOSE_JOINING = 1.9;
    private static final double LIKE_ENGLISH = 1.2;
    private static final double LIKE_OTHERS = 4.4;

    private final RecipeBook book;
    private final String language;
    private final Likeness likeness;
    private final double flippedShare;

    /**
     * A concept that a split may mean.
     *
     * @param score the logarithm of the odds, up to a constant
     * @param literal the senses in which the parts fit
     */
    record Translation(String text, Split split, double score, String literal, List<Parallel> evidence) {
        Translation plus(double gain) {
            return new Translation(text, split, score + gain, literal, evidence);
        }
    }

    private record Fit(String gloss, double weight) {}

    /** A split with the weights of its parts' glosses and of their near-synonyms. */
    private record Senses(Split split, Map<String, Double> left, Map<String, Double> right) {}

    Translator(RecipeBook book, String language, String word) {
        this.book = book;
        this.language = language;
        this.likeness = new Likeness(word);
        JoiningCounts habits = book.habits(language);
        this.flippedShare = (habits.flipped() + 1.0) / (habits.compounds() + 5.0);
    }

    /** The best first, each concept once. */
    List<Translation> translations(List<Split> splits) {
        Map<GlossedWord, Map<String, Double>> known = new HashMap<>();
        Map<Integer, List<Senses>> candidates = new TreeMap<>();
        for (Split split : splits) {
            Senses senses = new Senses(
                    split,
                    known.computeIfAbsent(split.left(), this::senses),
                    known.computeIfAbsent(split.right(), this::senses));
            BitSet both = book.having(RecipeBook.PART, senses.left().keySet());
            both.and(book.having(RecipeBook.PART, senses.right().keySet()));
            both.stream().forEach(id -> candidates
                    .computeIfAbsent(id, unused -> new ArrayList<>())
                    .add(senses));
        }
        Set<String> glosses = new HashSet<>();
        known.values().forEach(senses -> glosses.addAll(senses.keySet()));
        List<Translation> translations = new ArrayList<>();
        candidates.forEach((id, readings) -> {
            Concept concept = book.concept(id);
            Recipe recipe = Recipe.of(concept.spelling(), concept.found(), glosses::contains);
            readings.stream()
                    .flatMap(senses ->
                            Stream.of(false, true).flatMap(flipped -> fitted(recipe, senses, flipped).stream()))
                    .max(Comparator.comparingDouble(Translation::score))
                    .ifPresent(best -> translations.add(best.plus(kinship(concept))));
        });
        translations.sort(Comparator.comparingDouble(Translation::score).reversed());
        return translations;
    }

    private Map<String, Double> senses(GlossedWord word) {
        Map<String, Double> senses = new HashMap<>();
        for (int at = 0; at < word.glosses().size(); at++) {
            String gloss = word.glosses().get(at);
            double centrality = Glosses.centrality(at, word.glosses().size());
            senses.merge(gloss, centrality, Math::max);
            book.synonyms(gloss).forEach(near -> senses.merge(near, centrality * NEAR_SYNONYM, Math::max));
        }
        return senses;
    }

    private Optional<Translation> fitted(Recipe recipe, Senses senses, boolean flipped) {
        Fit left = fit(flipped ? recipe.right() : recipe.left(), senses.left());
        Fit right = fit(flipped ? recipe.left() : recipe.right(), senses.right());
        if (left.weight() == 0 || right.weight() == 0) {
            return Optional.empty();
        }
        Split split = senses.split();
        Map<String, Found> alike = new LinkedHashMap<>();
        Map<String, Double> closeness = new HashMap<>();
        for (Found found : recipe.found()) {
            boolean isTurned = flipped != found.flipped();
            double both = best(isTurned ? found.rightGlosses() : found.leftGlosses(), senses.left())
                    * best(isTurned ? found.leftGlosses() : found.rightGlosses(), senses.right());
            if (both > closeness.getOrDefault(found.language(), 0.0)) {
                closeness.put(found.language(), both);
                alike.put(found.language(), found);
            }
        }
        double support =
                closeness.values().stream().mapToDouble(Double::doubleValue).sum();
        double score = PARTS * Math.log(left.weight() * right.weight())
                + PAIR * Math.log(UNSEEN + support)
                + ORDER * Math.log(flipped ? flippedShare : 1 - flippedShare)
                + LENGTH * Math.log(Math.min(1, split.shorterPart() / LONG_PART))
                - (split.glue().isEmpty() ? 0 : LOOSE_JOINING);
        List<Parallel> evidence = alike.values().stream()
                .sorted(Comparator.comparingDouble(found -> -closeness.getOrDefault(found.language(), 0.0)))
                .limit(MOST_EVIDENCE)
                .map(found -> new Parallel(found.language(), found.word()))
                .toList();
        String literal = ownSense(split.left(), left) + " + " + ownSense(split.right(), right);
        return Optional.of(new Translation(recipe.concept(), split, score, literal, evidence));
    }

    /** Among concepts built alike, the one whose words also look like this word is the likeliest. */
    private double kinship(Concept concept) {
        double closest = concept.words().stream()
                .filter(other -> !other.language().equals(language))
                .mapToDouble(other -> likeness.to(other.word()))
                .max()
                .orElse(0);
        return LIKE_ENGLISH * likeness.to(concept.spelling()) + LIKE_OTHERS * closest;
    }

    private static String ownSense(GlossedWord part, Fit fit) {
        return part.glosses().contains(fit.gloss())
                ? fit.gloss()
                : part.glosses().get(0);
    }

    private static double best(List<String> glosses, Map<String, Double> senses) {
        double best = 0;
        for (int at = 0; at < glosses.size(); at++) {
            best = Math.max(best, senses.getOrDefault(glosses.get(at), 0.0) * Glosses.centrality(at, glosses.size()));
        }
        return best;
    }

    private static Fit fit(List<Recipe.Ingredient> side, Map<String, Double> senses) {
        Fit best = new Fit("", 0);
        for (Recipe.Ingredient ingredient : side) {
            double weight = ingredient.weight() * senses.getOrDefault(ingredient.gloss(), 0.0);
            best = weight > best.weight() ? new Fit(ingredient.gloss(), weight) : best;
        }
        return best;
    }
}
