package org.glossator.internal.analysis.senses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.glossator.internal.grammar.Romanisation;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Finds the English word that a word is spelt like, by {@link Correspondences} and fuzzy queries on the English index. */
final class Cognates {
    static final int SHORTEST = 5;
    static final int LONGEST = 30;

    /** Bounds the time that learning takes, since a command may do it for one word. */
    private static final int SAMPLE = 12_000;

    private static final int LEADING_GLOSSES = 2;
    private static final int FUZZY_SPELLINGS = 3;

    private final Correspondences correspondences;

    /**
     * An English lemma, as English writes it.
     *
     * @param cost in nats, of the word's being spelt so in English
     * @param evidence how much likelier that spelling is for this word than for any English word, in nats
     */
    record Match(String english, double cost, double evidence) {}

    Cognates(List<Correspondences.Pair> translations, String language) {
        correspondences = new Correspondences(translations, new Romanisation(language));
    }

    /** Learnt on first use from the layer with the most translations, and kept with it. */
    static Cognates of(LexiconView index) {
        LexiconIndex layer = Collections.max(index.layers(), Comparator.comparingInt(LexiconIndex::glossed));
        return layer.memo().get(Cognates.class, () -> new Cognates(sample(layer), index.language()));
    }

    static List<Correspondences.Pair> sample(LexiconIndex layer) {
        LexiconView view = LexiconView.of(List.of(layer));
        List<Correspondences.Pair> pairs = new ArrayList<>();
        for (Lexeme lexeme : layer.sampleGlossed(SAMPLE)) {
            String word = layer.folding().key(lexeme.lemma());
            if (isPlain(word)) {
                List<Gloss> glosses = view.glosses(lexeme);
                for (Gloss gloss : glosses.subList(0, Math.min(LEADING_GLOSSES, glosses.size()))) {
                    String english = Letters.lower(gloss.text());
                    if (Translations.isEnglish(gloss) && isEnglishWord(english)) {
                        pairs.add(new Correspondences.Pair(word, lexeme.paradigm().pos(), english));
                    }
                }
            }
        }
        return pairs;
    }

    /** One word, long enough that a likeness is no accident. */
    static boolean isPlain(String word) {
        boolean isPlain = word.length() >= SHORTEST && word.length() <= LONGEST;
        for (int at = 0; isPlain && at < word.length(); at++) {
            isPlain = Character.isLetter(word.charAt(at));
        }
        return isPlain;
    }

    private static boolean isEnglishWord(String word) {
        boolean isEnglish = word.length() >= SHORTEST - 1 && word.length() <= LONGEST;
        for (int at = 0; isEnglish && at < word.length(); at++) {
            isEnglish = word.charAt(at) >= 'a' && word.charAt(at) <= 'z';
        }
        return isEnglish;
    }

    /** The lemma of the same part of speech that the key is likeliest to be spelt as, however unlikely that is. */
    Optional<Match> listed(String key, @Nullable Pos pos, List<String> spellings, LexiconView english) {
        Set<String> candidates = new TreeSet<>(spellings);
        for (String spelling : spellings.subList(0, Math.min(FUZZY_SPELLINGS, spellings.size()))) {
            english.near(spelling, 1).forEach(near -> candidates.add(near.key()));
        }
        return candidates.stream()
                .filter(Cognates::isEnglishWord)
                .flatMap(candidate -> english.withLemma(candidate).stream()
                        .filter(lexeme -> suits(lexeme, pos))
                        .min(Comparator.comparingDouble(Lexeme::cost))
                        .map(lexeme -> match(key, pos, lexeme.lemma(), english))
                        .stream())
                .min(Comparator.comparingDouble(Match::cost));
    }

    /** The likeliest English spellings, best first; none when the dictionary has too few cognates to learn from. */
    List<String> spellings(String key, @Nullable Pos pos) {
        return correspondences.isTrained() ? correspondences.spellings(key, pos) : List.of();
    }

    Match match(String key, @Nullable Pos pos, String lemma, LexiconView english) {
        String small = Letters.lower(lemma);
        double cost = correspondences.cost(key, pos, small);
        return new Match(lemma, cost, english.lemmaLetters().cost(small) - cost);
    }

    private static boolean suits(Lexeme english, @Nullable Pos pos) {
        Pos theirs = english.paradigm().pos();
        if (pos == Pos.PROPN) {
            return Letters.isCapitalised(english.lemma()) && !Letters.isAllCapitals(english.lemma());
        }
        boolean isName = theirs == Pos.PROPN && !Letters.lower(english.lemma()).matches(".*(?:is[mt]|an)");
        return !isName
                && !Letters.isAllCapitals(english.lemma())
                && (theirs == null ? !Letters.isCapitalised(english.lemma()) : Pos.areAlike(theirs, pos));
    }
}
