package org.glossator.internal.analysis.compound;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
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
    private static final double COMBINING_FORM = 10;
    private static final double HYPHEN = 2;
    private static final double NAME = 3;
    private static final double BARE_WORD = 3;
    private static final double NEW_WORD = 5;

    /** An abbreviation, a number or a word in another script, and each of its characters. */
    private static final double LABEL = 5;

    private static final double LABEL_LETTER = 2;

    /** Letters of another script cost at least this each. */
    private static final double FOREIGN_LETTER = 5;

    /** A common word is less common in compounds than alone: few stems open more than one in three thousand. */
    private static final double COMMONEST = 8;

    private final LexiconView index;
    private final CompoundRules rules;

    FirstParts(LexiconView index, CompoundRules rules) {
        this.index = index;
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
                    .withGlosses(() -> List.of(new Gloss(meaning, "en", LiteralGlosses.SOURCE)));
            found.add(new FirstPart(small, isHyphenated ? FirstPart.HYPHEN : "", form, 0, COMBINING_FORM));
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
            found.add(unknown(typed, FirstPart.HYPHEN, LABEL + LABEL_LETTER * typed.length()));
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

    private static FirstPart joined(String typed, Proposal word, Joint joint, boolean isHyphenated) {
        Lexeme lexeme = word.lexeme();
        double cost = lexeme == null ? word.cost() : lexeme.cost() + (lexeme.isLemma() ? 0 : BARE_WORD);
        cost = Math.max(COMMONEST, cost);
        String form = word.form();
        String stem = form.substring(0, Math.max(0, form.length() - joint.cut().length()));
        if (isHyphenated) {
            double ofJoint = joint.link().isEmpty() && joint.cut().isEmpty() ? 0 : joint.cost();
            boolean keepsCase = Letters.isAllCapitals(typed) && typed.length() == stem.length();
            return new FirstPart(
                    keepsCase ? typed : stem, joint.link() + FirstPart.HYPHEN, word, HYPHEN + ofJoint, cost);
        }
        boolean isName = word.pos() == Pos.PROPN || Letters.isAllCapitals(form);
        String small = stem.contains(FirstPart.HYPHEN) ? stem : Letters.lower(stem);
        return new FirstPart(small, joint.link(), word, joint.cost() + (isName ? NAME : 0), cost);
    }

    private boolean isLabel(String typed) {
        if (typed.isEmpty() || !typed.chars().allMatch(Character::isLetterOrDigit)) {
            return false;
        }
        return typed.length() == 1
                || Letters.isAllCapitals(typed)
                || typed.chars().anyMatch(Character::isDigit)
                || index.formLetters().cost(index.folding().key(typed)) > FOREIGN_LETTER * typed.length();
    }

    /** The beginning of a word as a stem that no source has, which pays for its spelling. */
    FirstPart unknown(String left) {
        boolean isHyphenated = left.endsWith(FirstPart.HYPHEN);
        String stem = isHyphenated ? left.substring(0, left.length() - 1) : Letters.lower(left);
        double spelling = index.lemmaLetters().cost(index.folding().key(stem));
        return unknown(stem, isHyphenated ? FirstPart.HYPHEN : "", NEW_WORD + spelling);
    }

    private static FirstPart unknown(String stem, String link, double cost) {
        return new FirstPart(stem, link, new Proposal(Kind.OTHER, stem, stem, cost), 0, cost);
    }
}
