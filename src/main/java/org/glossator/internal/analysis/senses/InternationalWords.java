package org.glossator.internal.analysis.senses;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Gives a word that no dictionary has the English word that it is spelt like: когнитивен is "cognitive". */
final class InternationalWords implements Completer {
    static final String SOURCE = "spelling";

    // Set on held-out entries, so that a wrong guess is rare; see docs/methods/meanings.md.
    private static final double LEAST_LOG_ODDS = 1;
    private static final double LEAST_LOAN_LIKENESS = -6;
    private static final double HIGHEST_COST_UNLISTED = 4;

    /** Suffixes that English puts on almost any learned stem, so that its dictionaries lack many such words. */
    private static final Pattern FORMED = Pattern.compile("([a-z]{6,}?)(?:ization|ism|ity)");

    private static final List<String> STEM_ENDINGS = List.of("", "e", "y", "a", "ic", "ics", "ism", "ist", "ize");

    private final LexiconView index;
    private final English english;
    private final boolean isWanted;

    InternationalWords(LexiconView index, English english) {
        this.index = index;
        this.english = english;
        this.isWanted = Translations.areWanted(index);
    }

    @Override
    public Proposal complete(Proposal word, Inquiry inquiry) {
        Pos pos = word.pos();
        String key = index.folding().key(word.lemma());
        boolean isCommonWord = word.kind() != Kind.NAME
                && word.kind() != Kind.FOREIGN
                && word.kind() != Kind.OTHER
                && (pos == null || (pos.isOpen() && pos != Pos.PROPN));
        boolean isTranslated = word.literal() != null || Translations.areListed(word.glosses());
        if (!isWanted || !isCommonWord || isTranslated || !Cognates.isPlain(key)) {
            return word;
        }
        return english.askOfWords(words -> cognate(Cognates.of(index), key, pos, words))
                .map(text -> Translations.guessed(
                        word,
                        List.of(Gloss.guess(text, English.CODE, SOURCE)),
                        index.language(),
                        "meaning guessed from the English word that is spelt like it"))
                .orElse(word);
    }

    static Optional<String> cognate(Cognates cognates, String key, @Nullable Pos pos, LexiconView english) {
        double loanLikeness = cognates.loanLikeness(key);
        if (loanLikeness < LEAST_LOAN_LIKENESS) {
            return Optional.empty();
        }
        List<String> spellings = cognates.spellings(key, pos);
        return cognates.listed(key, pos, spellings, english)
                .filter(match -> logOdds(key, loanLikeness, match) >= LEAST_LOG_ODDS)
                .map(Cognates.Match::english)
                .or(() -> spellings.stream()
                        .filter(spelling -> FORMED.matcher(spellings.get(0)).matches()
                                && isFormed(spelling, english)
                                && cognates.cost(key, pos, spelling) <= HIGHEST_COST_UNLISTED)
                        .findFirst());
    }

    /** That a dictionary would give the match: a logistic regression, with each term about its typical value. */
    private static double logOdds(String key, double loanLikeness, Cognates.Match match) {
        int length = Math.min(11, Math.min(key.length(), match.english().length()));
        return 0.55
                - 0.35 * match.cost()
                + 0.21 * (match.letters() - 14)
                + 0.13 * loanLikeness
                - 0.19 * (match.rarity() - 16)
                + 0.84 * (match.isDefined() ? 1 : 0)
                + 0.4 * (length - 8);
    }

    /** As cybernetization is, from the stem of cybernetic. */
    private static boolean isFormed(String spelling, LexiconView english) {
        Matcher formed = FORMED.matcher(spelling);
        return formed.matches()
                && STEM_ENDINGS.stream()
                        .flatMap(ending -> english.withLemma(formed.group(1) + ending).stream())
                        .anyMatch(lexeme -> lexeme.isLemma() && !Letters.isCapitalised(lexeme.lemma()));
    }
}
