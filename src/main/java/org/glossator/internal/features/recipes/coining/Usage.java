package org.glossator.internal.features.recipes.coining;

import java.util.HashMap;
import java.util.Map;
import org.glossator.internal.features.recipes.Found;
import org.glossator.internal.features.recipes.RecipeBook;
import org.glossator.internal.model.Letters;

/** What one language's compounds show of each part: the side it takes, how it is joined, the affix it renders. */
public final class Usage {
    private static final int SHORTEST_STEM = 3;

    /** Lets a language with no known compound join parts directly. */
    private static final double UNSEEN_DIRECT = 0.2;

    final Side left = new Side();
    final Side right = new Side();

    private final Map<Seam, Double> seams = new HashMap<>();
    private final Map<String, Map<Seam, Double>> seamsByLastLetter = new HashMap<>();
    private final Map<String, Map<Seam, Double>> seamsByLeft = new HashMap<>();
    private double asInEnglish = 1;
    private double reversed = 0.25;
    private double asInRecipes = 1;
    private double flipped = 0.25;

    /** The parts that were seen on one side of the seam. */
    static final class Side {
        private final Map<String, Double> uses = new HashMap<>();
        private final Map<String, Map<String, Double>> byAffix = new HashMap<>();

        double uses(String part) {
            return uses.getOrDefault(Letters.lower(Seam.unbound(part)), 0.0);
        }

        /** How often each part stood where English has these letters, as Spanish mente does for "ly". */
        Map<String, Double> rendering(String affix) {
            return byAffix.getOrDefault(affix, Map.of());
        }
    }

    /** Reads the whole book, so the result is worth keeping. */
    public static Usage of(RecipeBook book, String language) {
        Usage usage = new Usage();
        Map<String, Double> counted = new HashMap<>();
        book.all().filter(found -> found.language().equals(language)).forEach(found -> {
            usage.learnAffixes(found);
            // A split stands under each of its word's concepts, and counts once, as the most valid of them.
            String split = found.word() + '\t' + found.left() + '\t' + found.right();
            double gain = Math.min(1, found.validity()) - counted.getOrDefault(split, 0.0);
            if (gain > 0) {
                counted.put(split, Math.min(1, found.validity()));
                usage.learnParts(found, gain);
            }
        });
        return usage;
    }

    private Usage() {
        seams.put(Seam.DIRECT, UNSEEN_DIRECT);
    }

    private void learnParts(Found found, double weight) {
        String first = Letters.lower(Seam.unbound(found.left()));
        String second = Letters.lower(Seam.unbound(found.right()));
        Seam seam = Seam.of(Letters.lower(found.word()), first, second);
        if (seam == null) {
            return;
        }
        if (found.isSound()) {
            asInRecipes += found.flipped() ? 0 : 1;
            flipped += found.flipped() ? 1 : 0;
        }
        left.uses.merge(first, weight, Double::sum);
        right.uses.merge(second, weight, Double::sum);
        seams.merge(seam, weight, Double::sum);
        count(seamsByLastLetter, lastLetter(first), seam, weight);
        count(seamsByLeft, first, seam, weight);
    }

    private void learnAffixes(Found found) {
        String concept = found.concept();
        for (String gloss : found.leftGlosses()) {
            if (gloss.length() >= SHORTEST_STEM && concept.startsWith(gloss)) {
                count(right.byAffix, bare(concept.substring(gloss.length())), found.right(), 1);
                asInEnglish++;
            }
            reversed += gloss.length() >= SHORTEST_STEM && concept.endsWith(gloss) ? 1 : 0;
        }
        for (String gloss : found.rightGlosses()) {
            if (gloss.length() >= SHORTEST_STEM && concept.endsWith(gloss)) {
                count(left.byAffix, bare(concept.substring(0, concept.length() - gloss.length())), found.left(), 1);
                asInEnglish++;
            }
            reversed += gloss.length() >= SHORTEST_STEM && concept.startsWith(gloss) ? 1 : 0;
        }
    }

    /** The share of compounds whose parts stand the other way round than in English. */
    double reversal() {
        return reversed / (reversed + asInEnglish);
    }

    /** The share of compounds whose parts stand the other way round than in their recipes. */
    double flipping() {
        return flipped / (flipped + asInRecipes);
    }

    /** The chance of each seam after this part: by its own record, then its last letter's, then the language's. */
    Map<Seam, Double> seamsAfter(String part) {
        String key = Letters.lower(part);
        Map<Seam, Double> chances = new HashMap<>();
        seams.forEach((seam, count) -> {
            if (seam.fits(part)) {
                chances.put(seam, count);
            }
        });
        double total = sum(chances);
        chances.replaceAll((seam, count) -> count / total);
        refine(chances, seamsByLastLetter.getOrDefault(lastLetter(key), Map.of()), 5);
        refine(chances, seamsByLeft.getOrDefault(key, Map.of()), 2);
        return chances;
    }

    private static void refine(Map<Seam, Double> chances, Map<Seam, Double> counts, double priorWeight) {
        double total = sum(counts) + priorWeight;
        chances.replaceAll((seam, chance) -> (counts.getOrDefault(seam, 0.0) + priorWeight * chance) / total);
    }

    static double sum(Map<?, Double> weights) {
        return weights.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    static String bare(String half) {
        return half.replace('-', ' ').strip();
    }

    private static String lastLetter(String part) {
        return part.substring(part.length() - 1);
    }

    private static <T> void count(Map<String, Map<T, Double>> counts, String key, T value, double weight) {
        counts.computeIfAbsent(key, unused -> new HashMap<>()).merge(value, weight, Double::sum);
    }
}
