package org.glossator.internal.features.recipes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glossator.internal.analysis.foreign.Names;
import org.glossator.internal.analysis.proposal.Confidences;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.glossator.internal.store.Shared;
import org.jspecify.annotations.Nullable;

/** The compound recipes: they translate an unlisted word, and make the split that they translate cheaper. */
public final class RecipeEvidence implements Evidence {

    /** Proposals of less confidence are no rivals, and their splits are not tried. */
    private static final double LIKELY = 0.01;

    private static final int MOST_TRANSLATIONS = 10;
    private static final int MOST_POOR = 3;
    private static final int MANY_LANGUAGES = 10;
    private static final String SOURCE = "recipes";

    private final Weights weights;
    private final LexiconView index;
    private final IndexedParts parts;
    private final Supplier<Shared<Optional<RecipeBook>>> books;

    /** The book is borrowed only for a word that is unlisted and splits. */
    public RecipeEvidence(LexiconView index, Supplier<Shared<Optional<RecipeBook>>> books) {
        this.index = index;
        this.weights = index.weights();
        this.parts = new IndexedParts(index);
        this.books = books;
    }

    /** A word that is taken for a compound already needs no translation to be tagged. */
    @Override
    public Evidence forTagging() {
        return (word, proposals, inquiry) ->
                proposals.get(0).kind() == Kind.COMPOUND ? proposals : weigh(word, proposals, inquiry);
    }

    @Override
    public List<Proposal> weigh(String word, List<Proposal> proposals, Inquiry inquiry) {
        if (inquiry.listed(word).stream().anyMatch(Proposal::isListed) || !RecipeLearner.hasEnglish(index)) {
            return proposals;
        }
        Confidences confidences = new Confidences(proposals, index.weights());
        List<Proposal> likely = proposals.stream()
                .filter(proposal -> confidences.of(proposal) >= LIKELY)
                .toList();
        Map<Split, Proposal> foreseen = foreseen(likely);
        List<Split> splits = Stream.concat(
                        foreseen.keySet().stream(), Split.all(index.folding().key(word), parts).stream())
                .distinct()
                .toList();
        if (splits.isEmpty()) {
            return proposals;
        }
        List<Translator.Translation> translations = translations(word, splits);

        List<Proposal> all = new ArrayList<>(proposals);
        if (translations.isEmpty() || translations.get(0).score() < weights.get(Weight.RECIPE_POOR)) {
            Predicate<Proposal> explains = rival ->
                    rival.kind() == Kind.COMPOUND || (confidences.of(rival) > 0.5 && hasMeaning(rival, inquiry));
            plainest(splits)
                    .filter(split -> likely.stream().noneMatch(explains))
                    .ifPresent(split ->
                            all.add(compound(word, split, confidences.costAt(weights.get(Weight.RECIPE_UNFORESEEN)))));
            return all;
        }
        Translator.Translation best = translations.get(0);
        Proposal old = foreseen.entrySet().stream()
                .filter(entry -> entry.getKey().hasPartsOf(best.split()))
                .map(entry -> likeliestCutLike(entry.getValue(), foreseen.values()))
                .findFirst()
                .orElse(null);

        double gain = Math.exp(best.score() - weights.get(Weight.RECIPE_FITS));
        double cost = confidences.costAt(gain
                * Math.max(old == null ? 0 : confidences.of(old), unexplained(word, likely, confidences, inquiry)));
        if (old == null) {
            all.add(translated(compound(word, best.split(), cost), translations));
        } else {
            all.set(all.indexOf(old), translated(old, translations).plus(gain < 1 ? 0 : cost - old.cost()));
        }
        return all;
    }

    private List<Translator.Translation> translations(String word, List<Split> splits) {
        try (Shared<Optional<RecipeBook>> book = books.get()) {
            return book.get()
                    .map(open -> trusted(word, new Translator(open, index.language(), word).translations(splits), open))
                    .orElse(List.of());
        }
    }

    /** Among few languages the right translation seldom has a recipe, so a weak one, or one of a name, is an accident. */
    private List<Translator.Translation> trusted(String word, List<Translator.Translation> all, RecipeBook book) {
        if (book.languages().size() >= MANY_LANGUAGES) {
            return all;
        }
        boolean mayBeName = Letters.isCapitalised(word) && !Names.capitalisesNouns(index);
        return all.stream()
                .filter(translation -> !mayBeName && translation.score() >= weights.get(Weight.RECIPE_FITS))
                .limit(MOST_POOR)
                .toList();
    }

    /** The analysers' splits, which may have inflected parts that no plain joining finds. */
    private Map<Split, Proposal> foreseen(List<Proposal> proposals) {
        Map<Split, Proposal> splits = new LinkedHashMap<>();
        for (Proposal proposal : proposals) {
            if (proposal.kind() == Kind.COMPOUND
                    && proposal.correction() == null
                    && proposal.parts().size() == 2) {
                List<GlossedWord> words = proposal.parts().stream()
                        .map(part -> parts.word(part.lemma(), part.glosses()))
                        .toList();
                if (words.stream().noneMatch(part -> part.glosses().isEmpty())) {
                    splits.putIfAbsent(new Split(words.get(0), words.get(1), Joining.DIRECT, ""), proposal);
                }
            }
        }
        return splits;
    }

    /** A recipe knows meanings and no grammar, so it cannot tell the noun in Videomitschnitt from a form of the verb. */
    private static Proposal likeliestCutLike(Proposal compound, Collection<Proposal> compounds) {
        String head = compound.parts().get(1).surface();
        return compounds.stream()
                .filter(other -> other.parts().get(1).surface().equalsIgnoreCase(head))
                .min(Costs.CHEAPEST_FIRST)
                .orElse(compound);
    }

    /** Guesses that give no meaning are weak rivals, unless the word looks like a name. */
    private double unexplained(String word, List<Proposal> proposals, Confidences confidences, Inquiry inquiry) {
        double meaningless = Letters.isCapitalised(word)
                ? 0
                : proposals.stream()
                        .filter(proposal -> proposal.correction() == null
                                && ((proposal.kind() == Kind.NAME && proposal.guessed())
                                        || !hasMeaning(proposal, inquiry)))
                        .mapToDouble(confidences::of)
                        .sum();
        return weights.get(Weight.RECIPE_UNFORESEEN) + meaningless / 2;
    }

    /** A name has at least its Latin letters, and finding its English form is slow. */
    private static boolean hasMeaning(Proposal word, Inquiry inquiry) {
        return word.kind() == Kind.NAME
                || word.pos() == Pos.PROPN
                || !inquiry.completed(word).glosses().isEmpty();
    }

    /** With no recipe, a plain split is offered last, and only for a word that nothing else explains. */
    private static Optional<Split> plainest(List<Split> splits) {
        return splits.stream()
                .filter(split -> split.shorterPart() >= 3)
                .min(Comparator.comparing((Split split) -> split.glue().length())
                        .thenComparingInt(split -> -split.shorterPart()));
    }

    private Proposal translated(Proposal compound, List<Translator.Translation> translations) {
        Translator.Translation best = translations.get(0);
        boolean fits = best.score() >= weights.get(Weight.RECIPE_FITS);
        Stream<Gloss> ofRecipes = translations.stream()
                .filter(translation -> translation.score()
                        >= (fits ? best.score() - weights.get(Weight.RECIPE_WITHIN) : weights.get(Weight.RECIPE_POOR)))
                .limit(fits ? MOST_TRANSLATIONS : MOST_POOR)
                .map(translation -> Gloss.guess(translation.text(), Glosses.ENGLISH, SOURCE));
        Stream<Gloss> literal = compound.glosses().stream();
        Map<String, Gloss> glosses = new LinkedHashMap<>();
        (fits ? Stream.concat(ofRecipes, literal) : Stream.concat(literal, ofRecipes))
                .forEach(gloss -> glosses.putIfAbsent(gloss.text(), gloss));
        // Each is a guess of its own, and so a sense of its own.
        List<Gloss> numbered = new ArrayList<>();
        glosses.values().forEach(gloss -> numbered.add(gloss.inSense(numbered.size() + 1)));
        Proposal glossed = compound.withGlosses(() -> numbered);
        // Parallels speak for the first gloss, so a poor recipe has none to show.
        if (!fits) {
            return glossed;
        }
        String rule = "meaning guessed from other languages' words that are built alike";
        return glossed.withRecipe(best.literal(), best.evidence())
                .then(new Step(compound.lemma(), best.text(), rule, Step.Type.MEANING));
    }

    private Proposal compound(String word, Split split, double cost) {
        String literal =
                split.left().glosses().get(0) + " " + split.right().glosses().get(0);
        String left = split.left().text();
        String rule =
                switch (split.joining()) {
                    case GLUE -> "compound, joined by " + split.glue();
                    case DROPPED -> "compound, less the " + split.glue() + " of " + left;
                    default -> "compound";
                };
        return new Proposal(Kind.COMPOUND, word, word, cost)
                .withGuessed(true)
                .withGlosses(() -> List.of(Gloss.guess(literal, Glosses.ENGLISH, Translations.COMPOUNDING)))
                .then(new Step(word, left + " + " + split.right().text(), rule))
                .withParts(() -> List.of(
                        part(
                                split.left(),
                                split.joining() == Joining.DROPPED ? Split.withoutLast(left) : left,
                                split.joining() == Joining.GLUE ? split.glue() : null),
                        part(split.right(), split.right().text(), null)));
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
}
