package org.glossator.internal.features.recipes;

import java.text.Normalizer;
import java.util.Arrays;
import org.glossator.internal.model.Letters;

/** How alike two words are spelt, as loans and kindred words are: Dice's share of their pairs of letters. */
final class Likeness {
    private final int[] pairs;

    Likeness(String word) {
        pairs = pairs(word);
    }

    double to(String word) {
        int[] others = pairs(word);
        double shared = 0;
        for (int pair : others) {
            shared += Arrays.binarySearch(pairs, pair) >= 0 ? 1 : 0;
        }
        return 2 * shared / (pairs.length + others.length);
    }

    /** Distinct and in order, each as two chars in an int. */
    private static int[] pairs(String word) {
        String padded = Normalizer.normalize(Letters.lower(word), Normalizer.Form.NFD) + "$";
        int[] pairs = new int[padded.length()];
        int size = 0;
        char last = '^';
        for (int at = 0; at < padded.length(); at++) {
            char letter = padded.charAt(at);
            if (letter != ' ' && letter != '-' && Character.getType(letter) != Character.NON_SPACING_MARK) {
                pairs[size++] = last << Character.SIZE | letter;
                last = letter;
            }
        }
        Arrays.sort(pairs, 0, size);
        int distinct = 1;
        for (int at = 1; at < size; at++) {
            if (pairs[at] != pairs[distinct - 1]) {
                pairs[distinct++] = pairs[at];
            }
        }
        return Arrays.copyOf(pairs, distinct);
    }
}
