package org.glossator.internal.features.recipes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/** Adds what the recipes make of an unlisted word to its other analyses. */
public final class RecipeReadings {
    /** The score at which a recipe goes before the literal reading, and begins to raise its split. */
    private static final double FITS = -2;

    /** The lowest score that is still worth a mention, when nothing fits. */
    private static final double POOR = -5;

    /** How far behind the best translation another may be. */
    private static final double WITHIN = 9;

    /** The confidence from which a split starts if the analysers missed or doubted it. */
    private static final double UNFORESEEN = 0.02;

    private static final int MOST_TRANSLATIONS = 10;
    private static final int MOST_POOR = 3;
    private static final String SOURCE = "recipes";
    private static final String LITERAL_SOURCE = "compounding";

    private final LexiconView index;
    private final IndexedParts parts;
    private final String word;

    public RecipeReadings(LexiconView index, String word) {
        this.index = index;
        this.parts = new IndexedParts(index);
        this.word = word;
    }

    /** The book is asked for only if the word is unlisted and splits. */
    public List<Analysis> addedTo(List<Analysis> analyses, Supplier<Optional<RecipeBook>> book) {
        String key = index.folding().key(word);
        if (index.withForm(key).stream().anyMatch(posting -> posting.lexeme().isLemma())) {
            return analyses;
        }
        Map<Split, Analysis> foreseen = foreseen(analyses);
        List<Split> splits = Stream.concat(foreseen.keySet().stream(), Split.all(key, parts).stream())
                .distinct()
                .toList();
        if (splits.isEmpty()) {
            return analyses;
        }
        List<Translator.Translation> translations = book.get()
                .map(open -> new Translator(open, index.language(), word).translations(splits))
                .orElse(List.of());
        if (translations.isEmpty() || translations.get(0).score() < POOR) {
            return literally(analyses, splits);
        }
        Translator.Translation best = translations.get(0);
        Analysis old = foreseen.entrySet().stream()
                .filter(entry -> entry.getKey().hasPartsOf(best.split()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        double gain = Math.exp(best.score() - FITS);
        double weight = old != null && gain < 1
                ? old.confidence()
                : gain * Math.max(old == null ? 0 : old.confidence(), unexplained(analyses));
        List<Analysis> all = new ArrayList<>(analyses);
        Analysis translated = translated(old == null ? compound(best.split()) : old, translations)
                .withConfidence(weight);
        if (old == null) {
            all.add(translated);
        } else {
            all.set(all.indexOf(old), translated);
        }
        return reranked(all);
    }

    /** The analysers' splits, which may have inflected parts that no plain joining finds. */
    private Map<Split, Analysis> foreseen(List<Analysis> analyses) {
        Map<Split, Analysis> splits = new LinkedHashMap<>();
        for (Analysis analysis : analyses) {
            if (analysis.kind() == Kind.COMPOUND
                    && analysis.correction() == null
                    && analysis.parts().size() == 2) {
                List<GlossedWord> words = analysis.parts().stream()
                        .map(part -> parts.word(part.lemma(), part.glosses()))
                        .toList();
                if (words.stream().noneMatch(part -> part.glosses().isEmpty())) {
                    splits.putIfAbsent(new Split(words.get(0), words.get(1), Joining.DIRECT, ""), analysis);
                }
            }
        }
        return splits;
    }

    /** Guesses that give no meaning are weak rivals, unless the word looks like a name. */
    private double unexplained(List<Analysis> analyses) {
        double meaningless = analyses.stream()
                .filter(analysis -> analysis.glosses().isEmpty() && analysis.correction() == null)
                .mapToDouble(Analysis::confidence)
                .sum();
        return UNFORESEEN + (Letters.isCapitalised(word) ? 0 : meaningless / 2);
    }

    /** With no recipe, a plain split is offered last, and only for a word that nothing else explains. */
    private List<Analysis> literally(List<Analysis> analyses, List<Split> splits) {
        if (analyses.stream()
                .anyMatch(analysis -> analysis.kind() == Kind.COMPOUND
                        || (analysis.confidence() > 0.5 && !analysis.glosses().isEmpty()))) {
            return analyses;
        }
        return splits.stream()
                .filter(split -> split.shorterPart() >= 3)
                .min(Comparator.comparing((Split split) -> split.glue().length())
                        .thenComparingInt(split -> -split.shorterPart()))
                .map(split -> reranked(Stream.concat(analyses.stream(), Stream.of(compound(split)))
                        .toList()))
                .orElse(analyses);
    }

    private static Analysis translated(Analysis compound, List<Translator.Translation> translations) {
        Translator.Translation best = translations.get(0);
        boolean fits = best.score() >= FITS;
        Stream<Gloss> ofRecipes = translations.stream()
                .filter(translation -> translation.score() >= (fits ? best.score() - WITHIN : POOR))
                .limit(fits ? MOST_TRANSLATIONS : MOST_POOR)
                .map(translation -> new Gloss(translation.text(), Glosses.ENGLISH, SOURCE));
        Stream<Gloss> literal = compound.glosses().stream();
        Map<String, Gloss> glosses = new LinkedHashMap<>();
        (fits ? Stream.concat(ofRecipes, literal) : Stream.concat(literal, ofRecipes))
                .forEach(gloss -> glosses.putIfAbsent(gloss.text(), gloss));
        // Evidence speaks for the first gloss, so a poor recipe has none to show.
        return compound.withRecipe(
                List.copyOf(glosses.values()), fits ? best.literal() : null, fits ? best.evidence() : List.of());
    }

    private Analysis compound(Split split) {
        String literal =
                split.left().glosses().get(0) + " " + split.right().glosses().get(0);
        String left = split.left().text();
        String rule =
                switch (split.joining()) {
                    case GLUE -> "compound, joined by " + split.glue();
                    case DROPPED -> "compound, less the " + split.glue() + " of " + left;
                    default -> "compound";
                };
        return new Analysis(
                Kind.COMPOUND,
                word,
                null,
                null,
                Features.NONE,
                List.of(),
                word,
                null,
                null,
                UNFORESEEN,
                true,
                List.of(new Gloss(literal, Glosses.ENGLISH, LITERAL_SOURCE)),
                List.of(new Step(word, left + " + " + split.right().text(), rule)),
                List.of(
                        part(
                                split.left(),
                                split.joining() == Joining.DROPPED ? Split.withoutLast(left) : left,
                                split.joining() == Joining.GLUE ? split.glue() : null),
                        part(split.right(), split.right().text(), null)),
                List.of(),
                List.of(),
                null,
                List.of(),
                null);
    }

    private Part part(GlossedWord part, String surface, @Nullable String link) {
        List<Gloss> glosses = parts.lexemes(index.folding().key(part.text()))
                .map(index::glosses)
                .filter(own -> Glosses.concepts(own).equals(part.glosses()))
                .findFirst()
                .orElse(List.of());
        return new Part(
                surface,
                part.text(),
                link,
                null,
                glosses.stream().limit(MOST_TRANSLATIONS).toList(),
                List.of());
    }

    private static List<Analysis> reranked(List<Analysis> analyses) {
        double total =
                Math.max(1, analyses.stream().mapToDouble(Analysis::confidence).sum());
        return analyses.stream()
                .sorted(Comparator.comparingDouble(analysis -> -analysis.confidence()))
                .map(analysis ->
                        analysis.withConfidence(Math.floor(analysis.confidence() / total * 1000 + 1e-6) / 1000))
                .toList();
    }
}
