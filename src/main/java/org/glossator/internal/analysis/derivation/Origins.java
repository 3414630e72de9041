package org.glossator.internal.analysis.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.glossator.internal.paradigm.ParadigmGuesser;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.jspecify.annotations.Nullable;

/** Undoes rules on a lemma until a listed word is left. */
final class Origins {
    static final int SHORTEST_STEM = 3;

    /** How many unlisted words may lie between a word and its listed base: хиндуистка, хиндуист, хинду. */
    static final int MOST_UNLISTED = 2;

    private static final int SAFE_STEM = 5;
    private static final int SHORTEST_GUESSED = 7;
    private static final double SURE_GUESS = 0.9;

    private final Weights weights;
    private final LexiconView index;
    private final Meanings meanings;
    private final Map<String, List<DerivationRule>> bySuffix = new HashMap<>();
    private final int longestSuffix;

    Origins(LexiconView index, List<DerivationRule> rules, Meanings meanings) {
        this.index = index;
        this.weights = index.weights();
        this.meanings = meanings;
        for (DerivationRule rule : rules) {
            bySuffix.computeIfAbsent(index.folding().key(rule.suffix()), unused -> new ArrayList<>())
                    .add(rule);
        }
        longestSuffix =
                bySuffix.keySet().stream().mapToInt(String::length).max().orElse(0);
    }

    /** The cost of this word's being the one that a rule is applied to. */
    double choice(Lexeme base, int stemLength) {
        double doubt = !base.isLemma()
                ? weights.get(Weight.BARE_BASE)
                : base.paradigm().pos() == null ? weights.get(Weight.CLASSLESS_BASE) : 0;
        return weights.get(Weight.ANY_BASE)
                + base.cost() / 2
                + doubt
                + weights.get(Weight.SHORT_STEM) * Math.max(0, SAFE_STEM - stemLength);
    }

    /** Every way in which an allowed rule makes the word, cheapest first. */
    List<Origin> of(String word, Predicate<DerivationRule> allowed, int unlisted, Inquiry inquiry) {
        String lemma = index.folding().key(word);
        List<Origin> found = new ArrayList<>();
        for (int at = Math.max(SHORTEST_STEM, lemma.length() - longestSuffix); at <= lemma.length(); at++) {
            for (DerivationRule rule : bySuffix.getOrDefault(lemma.substring(at), List.of())) {
                int start = rule.prefix().length();
                boolean fits = start < at && lemma.startsWith(rule.prefix()) && allowed.test(rule);
                Origin origin = fits ? by(rule, lemma.substring(start, at), unlisted, inquiry) : null;
                if (origin != null) {
                    found.add(origin);
                }
            }
        }
        found.sort(Comparator.comparingDouble(Origin::cost));
        return found;
    }

    /** The likeliest base from which the rule takes this stem, or null. */
    @Nullable
    Origin by(DerivationRule rule, String stem, int unlisted, Inquiry inquiry) {
        if (stem.length() < SHORTEST_STEM) {
            return null;
        }
        Proposal best = null;
        boolean hasLemma = false;
        for (String ending : rule.baseEndings()) {
            for (Proposal reading : inquiry.listed(stem + ending)) {
                Lexeme lexeme = reading.lexeme();
                if (lexeme != null && (lexeme.isLemma() ? takes(rule, reading) : takesBare(rule, reading, inquiry))) {
                    hasLemma |= lexeme.isLemma();
                    best = cheaper(best, reading.plus(choice(lexeme, stem.length()) - reading.cost()));
                }
            }
        }
        if (!hasLemma && unlisted > 0 && !rule.formation().takesForm()) {
            for (String ending : rule.baseEndings()) {
                best = cheaper(best, derivedBase(rule, stem + ending, unlisted - 1, inquiry));
            }
        }
        return best == null ? null : new Origin(rule, best);
    }

    /**
     * The stem as a base that no source has, when its ending alone marks it as the kind of word that the rule asks for:
     * тюрколог for тюркологка. Only a rule that names its base's features asks for enough.
     */
    @Nullable
    Origin byGuess(DerivationRule rule, String stem) {
        DerivationRule.Formation formation = rule.formation();
        if (stem.length() < SHORTEST_GUESSED
                || formation.baseFeatures().isEmpty()
                || formation.takesForm()
                || !rule.baseEndings().equals(List.of(""))) {
            return null;
        }
        double chance = ParadigmGuesser.of(index).rank(stem, paradigm -> true).stream()
                .filter(guess -> formation.bases().get(0)
                                == guess.inflection().paradigm().pos()
                        && guess.inflection().paradigm().features().includes(formation.baseFeatures()))
                .mapToDouble(Guess::chance)
                .sum();
        if (chance < SURE_GUESS) {
            return null;
        }
        double cost = index.lemmaLetters().cost(index.folding().key(stem));
        Step guessed = new Step(stem, stem, "a word that no source has, judged by its ending");
        return new Origin(rule, new Proposal(Kind.OTHER, stem, stem, cost).withSteps(List.of(guessed)));
    }

    private static @Nullable Proposal cheaper(@Nullable Proposal one, @Nullable Proposal other) {
        return one == null || (other != null && other.cost() < one.cost()) ? other : one;
    }

    private static boolean takes(DerivationRule rule, Proposal reading) {
        Features wanted = rule.formation().baseFeatures();
        boolean isRightForm = rule.formation().takesForm()
                ? reading.readings().stream().anyMatch(features -> features.includes(wanted))
                : reading.form().equals(reading.lemma()) && reading.features().agreesWith(wanted);
        return isRightForm && (reading.pos() == null || rule.formation().bases().contains(reading.pos()));
    }

    /** A string that is only known to occur is taken for a name or a noun, unless it is a form of a listed word. */
    private static boolean takesBare(DerivationRule rule, Proposal reading, Inquiry inquiry) {
        List<Pos> bases = rule.formation().bases();
        return reading.form().length() >= SAFE_STEM
                && !rule.formation().takesForm()
                && (bases.contains(Pos.NOUN) || (bases.contains(Pos.PROPN) && Letters.isCapitalised(reading.form())))
                && inquiry.listed(Letters.lower(reading.form())).stream().noneMatch(Proposal::isListed);
    }

    private @Nullable Proposal derivedBase(DerivationRule outer, String base, int unlisted, Inquiry inquiry) {
        Predicate<DerivationRule> feeds = inner -> {
            Pos result = inner.formation().result();
            return inner.isProductive()
                    && result != null
                    && !inner.formation().equals(outer.formation())
                    && inner.formation().features().agreesWith(outer.formation().baseFeatures())
                    && outer.formation().bases().contains(result);
        };
        List<Origin> origins = of(base, feeds, unlisted, inquiry);
        if (origins.isEmpty()) {
            return null;
        }
        Origin origin = origins.get(0);
        String lemma = origin.rule().capitalises() ? Letters.capitalised(base) : base;
        return new Proposal(Kind.DERIVATION, lemma, lemma, origin.cost() + weights.get(Weight.UNLISTED_BASE))
                .withGrammar(
                        origin.rule().formation().result(),
                        List.of(origin.rule().formation().features()))
                .withSteps(origin.steps(lemma))
                .withGlosses(() -> meanings.of(origin, inquiry));
    }

    /** Whether a source already lists this lemma in this class, so that it needs no deriving. */
    boolean isListed(String lemma, @Nullable Pos pos) {
        String key = index.folding().key(lemma);
        return index.forms().contains(key)
                && index.withLemma(key).stream()
                        .anyMatch(lexeme -> lexeme.isLemma()
                                && Letters.isCapitalised(lexeme.lemma()) == Letters.isCapitalised(lemma)
                                && (pos == null
                                        || lexeme.paradigm().pos() == null
                                        || lexeme.paradigm().pos() == pos));
    }
}
