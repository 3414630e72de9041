package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.glossator.internal.analysis.spelling.ErrorModel.Confusion;

/**
 * The error model, laid over one word: what each slip would cost at each of its letters. A cost is minus the logarithm
 * of the slip's share of all slips, spread over the places and letters where it might have happened.
 */
final class TypedWord {
    private static final double OMITTED = 4.3;
    private static final double UNDOUBLED = 2.2;
    private static final double SWAPPED = 4.3;
    private static final double DOUBLED = 4;

    /** Each further copy of a letter that is already doubled belongs to the same slip. */
    private static final double STRETCHED = 0;

    private static final double STRAY_NEIGHBOUR = 6.3;
    private static final double STRAY_VOWEL = 6.8;
    private static final double STRAY = 8;
    private static final double NEIGHBOUR = 6.3;
    private static final double OTHER_VOWEL = 6;
    private static final double REPLACED = 8.5;

    /** A space or hyphen too many, too few, or one for the other. */
    private static final double SEPARATOR = 3.5;

    /** People seldom get the first letter wrong, unless by its sound. */
    private static final double FIRST_LETTER = 1.5;

    /** No letter is left out or replaced for less, unless by a confusion or as one of a pair. */
    static final double CHEAPEST_CHANGE = SEPARATOR;

    private final ErrorModel habits;
    private final String key;
    private final BitSet[] neighbours;
    private final double[] strays;
    private final Confusion[][] confusions;

    TypedWord(String key, ErrorModel habits) {
        this.habits = habits;
        this.key = key;
        this.neighbours = new BitSet[key.length()];
        this.strays = new double[key.length()];
        for (int at = 0; at < key.length(); at++) {
            neighbours[at] = habits.neighbours(key.charAt(at));
            strays[at] = strayCost(at);
        }
        this.confusions = new Confusion[key.length() + 1][];
        for (int at = 0; at <= key.length(); at++) {
            List<Confusion> here = new ArrayList<>();
            for (Confusion confusion : habits.confusions()) {
                if (confusion.fits(key, at)) {
                    here.add(confusion);
                }
            }
            confusions[at] = here.toArray(new Confusion[0]);
        }
    }

    String key() {
        return key;
    }

    double erring() {
        return habits.erring();
    }

    int length() {
        return key.length();
    }

    /** Those whose typed side begins here. */
    Confusion[] confusions(int at) {
        return confusions[at];
    }

    double stray(int at) {
        return strays[at];
    }

    /** The meant letter is missing before this place. */
    double omitted(int at, char meant) {
        if (at == 0) {
            return OMITTED + FIRST_LETTER;
        }
        return meant == key.charAt(at - 1) ? UNDOUBLED : isSeparator(meant) ? SEPARATOR : OMITTED;
    }

    /** Nothing, if the letter here is the meant one. */
    double replaced(int at, char meant) {
        char typed = key.charAt(at);
        if (typed == meant) {
            return 0;
        }
        if (isSeparator(typed) && isSeparator(meant)) {
            return SEPARATOR;
        }
        double cost = neighbours[at].get(meant) ? NEIGHBOUR : REPLACED;
        return (habits.isVowel(typed) && habits.isVowel(meant) ? OTHER_VOWEL : cost) + place(at);
    }

    /** The letter here and the next have changed places. */
    double swapped(int at) {
        return SWAPPED + place(at);
    }

    private static boolean isSeparator(char letter) {
        return letter == ' ' || letter == '-' || letter == '\'';
    }

    private double strayCost(int at) {
        char letter = key.charAt(at);
        if (letterAt(at - 1) == letter) {
            return letterAt(at - 2) == letter ? STRETCHED : DOUBLED;
        }
        // An apostrophe is seldom typed for nothing.
        if (isSeparator(letter) && letter != '\'') {
            return SEPARATOR;
        }
        if (neighbours[at].get(letterAt(at - 1)) || neighbours[at].get(letterAt(at + 1))) {
            return STRAY_NEIGHBOUR + place(at);
        }
        return (habits.isVowel(letter) ? STRAY_VOWEL : STRAY) + place(at);
    }

    private char letterAt(int at) {
        return at >= 0 && at < key.length() ? key.charAt(at) : '\0';
    }

    private static double place(int at) {
        return at == 0 ? FIRST_LETTER : 0;
    }
}
