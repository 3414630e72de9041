package org.glossator.internal.analysis.compound;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Gives a listed compound its parts, and leaves whole a word that only looks like two. The word is known to exist, so
 * the question is not how likely it is, but how much speaks against its being made of these parts.
 */
final class ListedCompounds implements Completer {
    private static final int SHORTEST_BARE_HEAD = 6;

    private final Weights weights;
    private final LexiconView index;
    private final CompoundRules rules;
    private final FirstParts firstParts;
    private final LiteralGlosses literal;
    private final Completer lender;

    ListedCompounds(
            LexiconView index, CompoundRules rules, FirstParts firstParts, LiteralGlosses literal, Completer lender) {
        this.literal = literal;
        this.lender = lender;
        this.index = index;
        this.weights = index.weights();
        this.rules = rules;
        this.firstParts = firstParts;
    }

    @Override
    public Proposal complete(Proposal winner, Inquiry inquiry) {
        Lexeme lexeme = winner.lexeme();
        Pos pos = winner.pos();
        if (lexeme == null
                || winner.kind() == Kind.COMPOUND
                || winner.kind() == Kind.DERIVATION
                || winner.lemma().length() > Compounds.LONGEST_WORD
                || (pos != null && (!pos.isOpen() || pos == Pos.PROPN))
                || !winner.parts().isEmpty()) {
            return winner;
        }
        Split best = null;
        for (int at = 2; at <= winner.lemma().length() - FirstParts.SHORTEST; at++) {
            Split split = splitAt(winner, lexeme.cost(), at, inquiry);
            best = split != null && (best == null || split.cost() < best.cost()) ? split : best;
        }
        return best == null ? winner : described(winner, best, inquiry);
    }

    /** The word with the parts of the split, and with their meanings joined when it has none of its own. */
    Proposal described(Proposal whole, Split split, Inquiry inquiry) {
        Lazy<Proposal> first = new Lazy<>(() -> part(split.first().word(), inquiry));
        Lazy<Proposal> head = new Lazy<>(() -> part(split.head(), inquiry));
        return whole.withParts(() -> split.parts(whole.form(), first.get(), head.get()))
                .withGlosses(() -> {
                    List<Gloss> own = whole.glosses();
                    return own.stream().anyMatch(gloss -> gloss.guessed() || !isSynonym(gloss))
                            ? own
                            : Translations.joined(
                                    literal.of(split.first(), first.get(), head.get()), own, index.language());
                });
    }

    /** A thesaurus's synonyms are no help to a learner, though English definitions are. */
    private boolean isSynonym(Gloss gloss) {
        return gloss.language().equals(index.language()) && !Translations.isEnglish(gloss);
    }

    private Proposal part(Proposal word, Inquiry inquiry) {
        return complete(lender.complete(word, inquiry), inquiry);
    }

    private @Nullable Split splitAt(Proposal whole, double wholeCost, int at, Inquiry inquiry) {
        String left = whole.lemma().substring(0, at);
        String right = Compounds.head(whole.lemma(), at);
        String key = index.folding().key(right);
        if (!index.forms().contains(key) || rules.isSuffix(key) || !whole.form().regionMatches(true, 0, left, 0, at)) {
            return null;
        }
        Split best = null;
        for (FirstPart first : firstParts.of(left, false, inquiry)) {
            for (Proposal head : inquiry.listed(right)) {
                double doubt =
                        canHead(first, head, whole) ? doubt(first, head, whole, wholeCost) : Double.POSITIVE_INFINITY;
                if (doubt + 2 * weights.get(Weight.SPLIT_SHARED_MEANING) < weights.get(Weight.SPLIT_MOST_DOUBT)) {
                    doubt += ofMeanings(first, head, whole);
                    double cost = doubt + weights.get(Weight.SPLIT_COMMONER) * (first.wordCost() + head.cost());
                    if (doubt < weights.get(Weight.SPLIT_MOST_DOUBT) && (best == null || cost < best.cost())) {
                        best = new Split(first, head, cost);
                    }
                }
            }
        }
        return best;
    }

    private static boolean canHead(FirstPart first, Proposal head, Proposal whole) {
        boolean isParticiple =
                whole.pos() == Pos.ADJ && "Part".equals(head.features().get("VerbForm"));
        boolean isAlike = head.pos() == whole.pos() || head.pos() == null || whole.pos() == null;
        boolean isLemma = head.form().equals(head.lemma())
                || "Plur".equals(whole.features().get("Number"));
        boolean followsCombiningForm =
                first.word().lexeme() == null && head.form().length() >= SHORTEST_BARE_HEAD;
        return (head.isListed() || followsCombiningForm)
                && head.pos() != Pos.PROPN
                && !Letters.isAllCapitals(head.lemma())
                && (isParticiple || (isAlike && isLemma));
    }

    private double doubt(FirstPart first, Proposal head, Proposal whole, double wholeCost) {
        if (first.isHyphenated()) {
            return 0;
        }
        String gender = whole.features().get("Gender");
        String ofHead = head.features().get("Gender");
        boolean genderDiffers = whole.pos() == Pos.NOUN && gender != null && ofHead != null && !gender.equals(ofHead);
        double expected = Math.min(wholeCost, weights.get(Weight.SPLIT_RARE));
        double headCost = Objects.requireNonNull(head.lexeme()).cost();
        return first.jointCost()
                + rules.pairCost(first.word().pos(), whole.pos())
                + firstParts.shortness(first, head)
                + weights.get(Weight.SPLIT_RARER_PART)
                        * (Math.max(0, first.wordCost() - expected) + Math.max(0, headCost - expected))
                + (genderDiffers ? weights.get(Weight.SPLIT_OTHER_GENDER) : 0);
    }

    private double ofMeanings(FirstPart first, Proposal head, Proposal whole) {
        Set<String> ofWhole = GlossWords.of(whole.glosses());
        if (ofWhole.isEmpty()) {
            return 0;
        }
        int shared = (GlossWords.echo(ofWhole, first.word(), whole) ? 1 : 0)
                + (GlossWords.echo(ofWhole, head, whole) ? 1 : 0);
        // One part of an international word shows in its translation by chance: Kombi + Nation.
        boolean needsBoth = GlossWords.spellLike(ofWhole, whole.lemma());
        if (shared == 2 || (shared == 1 && !needsBoth)) {
            return shared * weights.get(Weight.SPLIT_SHARED_MEANING);
        }
        return weights.get(Weight.SPLIT_NO_SHARED_MEANING)
                + (needsBoth || whole.pos() == Pos.VERB ? weights.get(Weight.SPLIT_SELDOM_COMPOUND) : 0);
    }
}
