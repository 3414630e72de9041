package org.glossator.internal.analysis.senses;

import java.io.IOException;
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
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.BoundedCache;
import org.jspecify.annotations.Nullable;

/** Finds the English word that a word is spelt like, by {@link Correspondences} and fuzzy queries on the English index. */
final class Cognates {
    static final int SHORTEST = 5;
    static final int LONGEST = 30;

    /** Bounds the time that learning takes, since a command may do it for one word. */
    private static final int SAMPLE = 12_000;

    private static final int FUZZY_SPELLINGS = 3;
    private static final double RARITY = 0.3;
    private static final double UNDEFINED = 1.5;

    /** The model drops letters too readily, and would take ваксинация for "vacation". */
    private static final double LOST_LETTER = 1.5;

    private static final int CACHED_BYTES = 3_000_000;
    private static final int BYTES_A_SPELLING = 70;

    private final Correspondences correspondences;

    /** The forms of one lemma all ask the same. */
    private final BoundedCache<String, List<String>> spelt =
            new BoundedCache<>(CACHED_BYTES, (asked, spellings) -> BYTES_A_SPELLING * (2 + spellings.size()));

    /**
     * An English lemma, as English writes it.
     *
     * @param cost in nats, of the word's being spelt so in English
     * @param letters in nats, of any English word's being spelt so: a long, odd match is no accident
     * @param rarity the lemma's cost in English text
     * @param isDefined whether a dictionary has it, and not only a word list
     */
    record Match(String english, double cost, double letters, double rarity, boolean isDefined) {
        /** Between two spellings that fit about equally, the better known word wins. */
        double doubt() {
            return cost + RARITY * rarity + (isDefined ? 0 : UNDEFINED);
        }
    }

    Cognates(List<Correspondences.Pair> translations, String language) {
        correspondences = new Correspondences(translations, new Romanisation(language));
    }

    /** Learnt on first use from the layer with the most translations, and kept with it. */
    static Cognates of(LexiconView index) {
        LexiconIndex layer = Collections.max(index.layers(), Comparator.comparingInt(LexiconIndex::glossed));
        return layer.memo().get(Cognates.class, () -> new Cognates(sample(layer), index.language()));
    }

    static List<Correspondences.Pair> sample(LexiconIndex layer) throws IOException {
        List<Correspondences.Pair> pairs = new ArrayList<>();
        layer.sampleTranslations(English.CODE, SAMPLE, (lexeme, translation) -> {
            String word = layer.folding().key(lexeme.lemma());
            String english = Letters.lower(translation);
            if (isEnglishWord(english) && isPlain(word)) {
                pairs.add(new Correspondences.Pair(word, lexeme.paradigm().pos(), english));
            }
        });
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
                        .map(lexeme -> match(key, pos, lexeme, spellings.get(0), english))
                        .stream())
                .min(Comparator.comparingDouble(Match::doubt));
    }

    /** The likeliest English spellings, best first; none when the dictionary has too few cognates to learn from. */
    List<String> spellings(String key, @Nullable Pos pos) {
        String asked = pos + " " + key;
        List<String> known = spelt.get(asked);
        if (known == null) {
            known = correspondences.isTrained() ? correspondences.spellings(key, pos) : List.of();
            spelt.put(asked, known);
        }
        return known;
    }

    double cost(String key, @Nullable Pos pos, String english) {
        return correspondences.cost(key, pos, english);
    }

    double loanLikeness(String key) {
        return correspondences.loanLikeness(key);
    }

    private Match match(String key, @Nullable Pos pos, Lexeme lexeme, String likeliest, LexiconView english) {
        String small = Letters.lower(lexeme.lemma());
        return new Match(
                lexeme.lemma(),
                cost(key, pos, small) + LOST_LETTER * Math.max(0, likeliest.length() - small.length()),
                english.lemmaLetters().cost(small),
                lexeme.cost(),
                !english.glosses(lexeme).isEmpty());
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
