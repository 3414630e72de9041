package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A word as letters that no cut may enter, with the chance of spelling any stretch of them afresh. */
final class Spelling {
    /** A grapheme with its marks and joiners; a zero-width joiner holds the next one too. */
    private static final Pattern LETTER = Pattern.compile("\\X(?:[\\p{M}\\u200C\\u200D]|(?<=\\u200D)\\X)*");

    /** How much of a letter's chance comes from the letter before it. */
    private static final double PAIR_SHARE = 0.9;

    final String word;

    /** A number for each letter, the same in all the words of a text. */
    final int[] letters;

    private final int[] offsets;
    private final float[] alone;
    private final float[] afterPrevious;

    private Spelling(String word, Map<String, Integer> alphabet) {
        List<String> parts =
                LETTER.matcher(word).results().map(MatchResult::group).toList();
        this.word = word;
        letters = new int[parts.size()];
        offsets = new int[parts.size() + 1];
        alone = new float[parts.size()];
        afterPrevious = new float[parts.size()];
        for (int i = 0; i < letters.length; i++) {
            alphabet.putIfAbsent(parts.get(i), alphabet.size());
            letters[i] = alphabet.getOrDefault(parts.get(i), 0);
            offsets[i + 1] = offsets[i] + parts.get(i).length();
        }
    }

    /** Spells the words, with the chances that their own letters and pairs of letters give. */
    static List<Spelling> of(Collection<String> words) {
        Map<String, Integer> alphabet = new HashMap<>();
        List<Spelling> spellings = new ArrayList<>();
        words.forEach(word -> spellings.add(new Spelling(word, alphabet)));
        int[] counts = new int[alphabet.size()];
        Map<Long, Integer> pairs = new HashMap<>();
        double total = 0;
        for (Spelling spelling : spellings) {
            for (int i = 0; i < spelling.size(); i++) {
                counts[spelling.letters[i]]++;
                total++;
                if (i > 0) {
                    pairs.merge(spelling.pair(i, counts.length), 1, Integer::sum);
                }
            }
        }
        for (Spelling spelling : spellings) {
            for (int i = 0; i < spelling.size(); i++) {
                double alone = counts[spelling.letters[i]] / total;
                spelling.alone[i] = (float) alone;
                if (i > 0) {
                    // A word is no evidence for its own pairs.
                    double others = pairs.getOrDefault(spelling.pair(i, counts.length), 1) - 1.0;
                    double paired = others / counts[spelling.letters[i - 1]];
                    spelling.afterPrevious[i] = (float) (PAIR_SHARE * paired + (1 - PAIR_SHARE) * alone);
                }
            }
        }
        return spellings;
    }

    private long pair(int second, int alphabetSize) {
        return (long) letters[second - 1] * alphabetSize + letters[second];
    }

    int size() {
        return letters.length;
    }

    /** The chance of a letter in a new morph that begins at {@code start}. */
    double chance(int start, int letter) {
        return letter == start ? alone[letter] : afterPrevious[letter];
    }

    /** The share of the text's letters that are this one. */
    double share(int letter) {
        return alone[letter];
    }

    String text(int start, int end) {
        return word.substring(offsets[start], offsets[end]);
    }
}
