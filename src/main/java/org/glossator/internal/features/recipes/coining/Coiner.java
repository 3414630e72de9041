package org.glossator.internal.features.recipes.coining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.glossator.internal.features.recipes.Found;
import org.glossator.internal.features.recipes.RecipeBook;
import org.glossator.internal.features.recipes.coining.Pairings.Pair;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.TimeBudget;

/** Makes compounds of one language for a concept, and ranks them by their recipe, their seam and their spelling. */
public record Coiner(LexiconView index, RecipeBook book, Usage usage) {
    private static final int MOST_PAIRS = 600;
    private static final int SEAMS_A_PAIR = 4;
    private static final int MOST_SYNONYMS = 6;
    private static final double SYNONYM = 0.2;
    private static final double SEAM = 1.3;
    private static final double LIKENESS = 4;
    private static final double SPELLING = 0.08;
    private static final double JUNCTION = 0.08;
    private static final double PRODUCTIVITY = 0.25;
    private static final double ATTESTED = 3;
    private static final double MEANS_OTHERWISE = 0.1;

    private record Draft(String word, Pair pair, double weight) {}

    /** The concept is in small letters. */
    public List<Coinage> coin(String concept, int top) {
        Parts parts = new Parts(index);
        Pairings pairings = new Pairings(parts, usage);
        List<Found> sightings = book.ofConcept(concept);
        pairings.addSightings(sightings, 1);
        pairings.addEnglish(concept, 1);
        Map<String, Double> near = new HashMap<>(parts.synonyms(concept));
        book.synonyms(concept).forEach(other -> near.merge(other, 1.0, Double::sum));
        for (Map.Entry<String, Double> other : Pairings.heaviest(near, MOST_SYNONYMS, Function.identity())) {
            double weight = SYNONYM * Math.min(1, other.getValue());
            pairings.addSightings(book.ofConcept(other.getKey()), weight);
            pairings.addEnglish(other.getKey(), weight);
        }
        Set<String> models = new HashSet<>(Set.of(concept));
        sightings.stream()
                .filter(found -> !found.language().equals(index.language()))
                .forEach(found -> models.add(Letters.lower(found.word())));
        Map<String, Draft> drafts =
                drafts(pairings.weights(), models.stream().map(Coiner::grams).toList());
        Map<Draft, Double> weights = new HashMap<>();
        drafts.values().forEach(draft -> weights.put(draft, draft.weight() * standing(draft.word(), concept, parts)));
        double total = Usage.sum(weights);
        return Pairings.heaviest(weights, top, Draft::word).stream()
                .map(entry -> coinage(entry.getKey(), entry.getValue() / total, pairings))
                .toList();
    }

    private Map<String, Draft> drafts(Map<Pair, Double> pairs, List<Set<String>> models) {
        pairs.replaceAll((pair, weight) -> weight * productivity(pair));
        Map<String, List<Map.Entry<Seam, Double>>> seams = new HashMap<>();
        Map<String, Draft> drafts = new HashMap<>();
        for (Map.Entry<Pair, Double> paired :
                Pairings.heaviest(pairs, MOST_PAIRS, pair -> pair.left() + ' ' + pair.right())) {
            TimeBudget.check();
            Pair pair = paired.getKey();
            String first = Seam.unbound(pair.left());
            String second = Seam.unbound(pair.right());
            double apart = spelling(first) + spelling(second);
            for (Map.Entry<Seam, Double> seam : seams.computeIfAbsent(
                    first,
                    left -> Pairings.heaviest(
                            usage.seamsAfter(left), SEAMS_A_PAIR, way -> way.dropped() + ' ' + way.glue()))) {
                String word = seam.getKey().join(first, second);
                double cost = spelling(word);
                double weight = paired.getValue()
                        * Math.pow(seam.getValue(), SEAM)
                        * Math.exp(LIKENESS * likeness(word, models) - SPELLING * cost - JUNCTION * (cost - apart));
                drafts.merge(
                        key(word),
                        new Draft(word, pair, weight),
                        (one, other) -> other.weight() > one.weight() ? other : one);
            }
        }
        return drafts;
    }

    private double productivity(Pair pair) {
        double uses = (1 + usage.left.uses(pair.left())) * (1 + usage.right.uses(pair.right()));
        return Math.pow(uses, PRODUCTIVITY) * (pair.left().equalsIgnoreCase(pair.right()) ? 0.1 : 1);
    }

    /** A word that exists is the better for it, unless it is known to mean something else. */
    private double standing(String word, String concept, Parts parts) {
        if (!index.forms().contains(key(word))) {
            return 1;
        }
        List<String> glosses = parts.spelt(word).stream()
                .flatMap(lemma -> parts.glossesOf(lemma).stream())
                .toList();
        return glosses.isEmpty() || glosses.contains(concept) ? ATTESTED : MEANS_OTHERWISE;
    }

    private Coinage coinage(Draft draft, double share, Pairings pairings) {
        List<String> parts = List.of(draft.pair().left(), draft.pair().right());
        List<String> listed = index.withLemma(key(draft.word())).stream()
                .filter(Lexeme::isLemma)
                .map(Lexeme::lemma)
                .toList();
        return new Coinage(
                listed.isEmpty() || listed.contains(draft.word()) ? draft.word() : listed.get(0),
                (double) Math.round(share * 1e4) / 1e4,
                parts,
                parts.stream().map(pairings::reading).toList(),
                index.forms().contains(key(draft.word())) ? Boolean.TRUE : null);
    }

    /** From 0 to 1, how like it is to the English word or another language's: compounds are often borrowed. */
    private static double likeness(String word, List<Set<String>> models) {
        Set<String> own = grams(Letters.lower(word));
        double best = 0;
        for (Set<String> model : models) {
            double shared = (double) own.stream().filter(model::contains).count();
            best = Math.max(best, 2 * shared / (own.size() + model.size()));
        }
        return best * best;
    }

    private static Set<String> grams(String word) {
        return Fields.grams(' ' + word + ' ');
    }

    private double spelling(String word) {
        return index.lemmaLetters().cost(key(word));
    }

    private String key(String word) {
        return index.folding().key(word);
    }
}
