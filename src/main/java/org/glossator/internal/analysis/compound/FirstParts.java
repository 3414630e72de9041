package org.glossator.internal.analysis.compound;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.English;
import org.glossator.internal.analysis.senses.Translations;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;

/** Finds the words that the beginning of a compound may be made from. */
final class FirstParts {
    static final int SHORTEST = 3;

    private static final int SHORTEST_BUILT = 7;

    private final Weights weights;
    private final LexiconView index;
    private final CompoundRules rules;

    FirstParts(LexiconView index, CompoundRules rules) {
        this.index = index;
        this.weights = index.weights();
        this.rules = rules;
    }

    /** Those made from a listed word or a combining form and, if {@code mayBeBuilt}, from a word built of such. */
    List<FirstPart> of(String left, boolean mayBeBuilt, Inquiry inquiry) {
        boolean isHyphenated = left.endsWith(FirstPart.HYPHEN);
        String typed = isHyphenated ? left.substring(0, left.length() - 1) : left;
        String small = Letters.lower(typed);
        List<FirstPart> found = new ArrayList<>();
        if (rules.isPrefix(small) || small.length() != typed.length()) {
            return found;
        }
        String meaning = rules.meaningOfCombiningForm(small);
        if (meaning != null) {
            Proposal form = new Proposal(Kind.HEADWORD, small, small, 0)
                    .withGlosses(() -> List.of(new Gloss(meaning, English.CODE, Translations.COMPOUNDING)));
            found.add(new FirstPart(
                    small, isHyphenated ? FirstPart.HYPHEN : "", form, 0, weights.get(Weight.COMBINING_FORM)));
        }
        for (Joint joint : rules.joints()) {
            String stem = joint.stem(small);
            if (stem != null && stem.length() + Math.min(1, joint.cut().length()) >= SHORTEST) {
                for (Proposal word : words(typed.substring(0, stem.length()) + joint.cut(), mayBeBuilt, inquiry)) {
                    if (joint.takes(word) && isStem(word)) {
                        found.add(joined(typed, word, joint, isHyphenated));
                    }
                }
            }
        }
        if (isHyphenated && isLabel(typed)) {
            found.add(unknown(
                    typed,
                    FirstPart.HYPHEN,
                    weights.get(Weight.LABEL) + weights.get(Weight.LABEL_LETTER) * typed.length()));
        }
        return found;
    }

    private List<Proposal> words(String word, boolean mayBeBuilt, Inquiry inquiry) {
        if (mayBeBuilt && word.length() >= SHORTEST_BUILT) {
            return inquiry.built(Letters.capitalised(word));
        }
        return index.forms().contains(index.folding().key(word)) ? inquiry.listed(word) : List.of();
    }

    private boolean isStem(Proposal word) {
        Lexeme lexeme = word.lexeme();
        if (lexeme == null) {
            return word.correction() == null;
        }
        return !rules.isPrefix(word.lemma())
                && (lexeme.isLemma()
                        || (lexeme.standing() == Standing.WORD && word.form().length() > SHORTEST));
    }

    private FirstPart joined(String typed, Proposal word, Joint joint, boolean isHyphenated) {
        Lexeme lexeme = word.lexeme();
        double cost =
                lexeme == null ? word.cost() : lexeme.cost() + (lexeme.isLemma() ? 0 : weights.get(Weight.BARE_PART));
        cost = Math.max(weights.get(Weight.COMMONEST_FIRST_PART), cost);
        String form = word.form();
        String stem = form.substring(0, Math.max(0, form.length() - joint.cut().length()));
        if (isHyphenated) {
            double ofJoint = joint.link().isEmpty() && joint.cut().isEmpty() ? 0 : joint.cost();
            boolean keepsCase = Letters.isAllCapitals(typed) && typed.length() == stem.length();
            return new FirstPart(
                    keepsCase ? typed : stem,
                    joint.link() + FirstPart.HYPHEN,
                    word,
                    weights.get(Weight.COMPOUND_HYPHEN) + ofJoint,
                    cost);
        }
        boolean isName = word.pos() == Pos.PROPN || Letters.isAllCapitals(form);
        String small = stem.contains(FirstPart.HYPHEN) ? stem : Letters.lower(stem);
        return new FirstPart(
                small, joint.link(), word, joint.cost() + (isName ? weights.get(Weight.NAME_PART) : 0), cost);
    }

    /** What speaks against a split into parts so short. */
    double shortness(FirstPart first, Proposal head) {
        boolean isFromClosedList = first.word().pos() == Pos.NUM || first.word().lexeme() == null;
        return (isFromClosedList ? 0 : shortness(first.stem().length()))
                + shortness(Math.min(head.lemma().length(), head.form().length()));
    }

    private double shortness(int letters) {
        if (letters < SHORTEST) {
            return 2 * weights.get(Weight.THREE_LETTER_PART);
        }
        return letters == SHORTEST
                ? weights.get(Weight.THREE_LETTER_PART)
                : letters == SHORTEST + 1 ? weights.get(Weight.FOUR_LETTER_PART) : 0;
    }

    private boolean isLabel(String typed) {
        if (typed.isEmpty() || !typed.chars().allMatch(Character::isLetterOrDigit)) {
            return false;
        }
        return typed.length() == 1
                || Letters.isAllCapitals(typed)
                || typed.chars().anyMatch(Character::isDigit)
                || index.formLetters().cost(index.folding().key(typed))
                        > weights.get(Weight.LABEL_SPELLING) * typed.length();
    }

    /** The beginning of a word as a stem that no source has, which pays for its spelling. */
    FirstPart unknown(String left) {
        boolean isHyphenated = left.endsWith(FirstPart.HYPHEN);
        String stem = isHyphenated ? left.substring(0, left.length() - 1) : Letters.lower(left);
        double spelling = index.lemmaLetters().cost(index.folding().key(stem));
        return unknown(stem, isHyphenated ? FirstPart.HYPHEN : "", weights.get(Weight.NEW_PART) + spelling);
    }

    private static FirstPart unknown(String stem, String link, double cost) {
        return new FirstPart(stem, link, new Proposal(Kind.OTHER, stem, stem, cost), 0, cost);
    }
}
