package org.glossator.internal.analysis.derivation;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.English;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.analysis.senses.Wording;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/**
 * Explains a new word as made from a listed one by prefixes and suffixes, and gives a listed word that has no gloss one
 * from its base. See {@code derivations.txt}.
 */
public final class Derivations implements Analyser, Completer {

    private static final int LONGEST_WORD = 48;
    private static final int MOST_PROPOSALS = 5;

    /** Through how many listed words without a gloss the search for one may go. */
    private static final int MOST_UNGLOSSED = 2;

    private static final int MOST_ORIGINS = 4;

    private final Weights weights;
    private final LexiconView index;
    private final double cheapestRule;
    private final Completer lender;
    private final Meanings meanings;
    private final Origins origins;
    private final Prefixed prefixed;
    private final Suffixed suffixed;

    /** The lender finds a base's glosses in other ways, as a perfective verb's in its partner. */
    public Derivations(LexiconView index, Completer lender, Wording wording) {
        String language = index.language();
        List<DerivationRule> rules = DerivationRule.of(language);
        AffixEntries entries = new AffixEntries(index);
        this.index = index;
        this.weights = index.weights();
        this.lender = lender;
        cheapestRule = rules.stream()
                .mapToDouble(DerivationRule::cost)
                .reduce(weights.get(Weight.DICTIONARY_AFFIX), Math::min);
        meanings =
                new Meanings(language, wording, (base, inquiry) -> glossed(lender.complete(base, inquiry), 1, inquiry)
                        .glosses());
        origins = new Origins(index, rules, meanings);
        prefixed = new Prefixed(weights, rules, entries, origins, meanings);
        suffixed = new Suffixed(index, rules, entries, origins, meanings);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        if (word.length() > LONGEST_WORD) {
            return List.of();
        }
        List<Proposal> found = new ArrayList<>(prefixed.propose(word, Letters.lower(word), inquiry));
        found.addAll(suffixed.propose(word, index.folding().key(word), inquiry));
        return found.stream().sorted(Costs.CHEAPEST_FIRST).limit(MOST_PROPOSALS).toList();
    }

    @Override
    public Proposal complete(Proposal winner, Inquiry inquiry) {
        return glossed(winner, MOST_UNGLOSSED, inquiry);
    }

    private Proposal glossed(Proposal word, int unglossed, Inquiry inquiry) {
        Pos pos = word.pos();
        boolean isName = pos == Pos.PROPN || word.kind() == Kind.NAME;
        boolean isMereGuess = word.kind() == Kind.INFLECTION || word.kind() == Kind.HEADWORD;
        if ((word.lexeme() == null && !isMereGuess)
                || isName
                || word.kind() == Kind.FOREIGN
                || word.lemma().length() > LONGEST_WORD) {
            return word;
        }
        List<Gloss> own = word.glosses();
        if (own.stream().anyMatch(Translations::isEnglish)) {
            return word.withGlosses(() -> withRegularSense(word, own, inquiry));
        }
        // An unlisted base asks for its own base's glosses anew, so below the top it could lead round in a circle.
        int unlisted = unglossed == MOST_UNGLOSSED ? 1 : 0;
        List<Origin> found =
                origins.of(word.lemma(), rule -> rule.glossesListed() && makes(rule, pos), unlisted, inquiry);
        for (Origin origin : found.subList(0, Math.min(MOST_ORIGINS, found.size()))) {
            Proposal lent = lender.complete(origin.base(), inquiry);
            Proposal base = unglossed > 0 ? glossed(lent, unglossed - 1, inquiry) : lent;
            boolean isSamePos = !origin.rule().isPrefix() || pos == null || base.pos() == null || base.pos() == pos;
            boolean hasMeaning =
                    base.pos() == Pos.PROPN || base.glosses().stream().anyMatch(Translations::isEnglish);
            Origin whole = new Origin(origin.rule(), base);
            List<Gloss> derived = isSamePos && hasMeaning ? meanings.of(whole, inquiry) : List.of();
            if (!derived.isEmpty()) {
                return word.withSteps(new Origin(origin.rule(), withoutGuess(base)).steps(word.lemma()))
                        .after(word.steps())
                        .withGlosses(() -> Translations.joined(derived, own, index.language()));
            }
        }
        return word;
    }

    /** Large dictionaries give only the special senses of such a word: "ambulation" for Aufstehen, and not "getting up". */
    private List<Gloss> withRegularSense(Proposal word, List<Gloss> own, Inquiry inquiry) {
        Lexeme lexeme = word.lexeme();
        if (lexeme == null
                || index.isTrusted(lexeme)
                || English.is(index.language())
                || own.get(0).guessed()) {
            return own;
        }
        return origins.of(word.lemma(), rule -> rule.isRegular() && makes(rule, word.pos()), 0, inquiry).stream()
                .filter(origin -> origin.base().lexeme() != null
                        && index.isInCore(origin.base().lexeme()))
                .flatMap(origin -> meanings.of(origin, inquiry).stream())
                .findFirst()
                .map(guess -> own.stream().anyMatch(gloss -> gloss.text().equals(guess.text()))
                        ? own
                        : Translations.ledBy(guess, own))
                .orElse(own);
    }

    /** The word gets a step for its own meaning, and needs none for that of its base. */
    private static Proposal withoutGuess(Proposal base) {
        return base.withSteps(base.steps().stream()
                .filter(step -> step.type() != Step.Type.MEANING)
                .toList());
    }

    private static boolean makes(DerivationRule rule, @Nullable Pos pos) {
        return pos == null
                || (rule.isPrefix()
                        ? rule.formation().bases().contains(pos)
                        : rule.formation().result() == pos);
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.NEW_DERIVATIVE)
                + weights.get(Weight.ANY_BASE)
                + weights.get(Weight.COMMON_BASE) / 2
                + cheapestRule;
    }

    @Override
    public boolean builds() {
        return true;
    }
}
