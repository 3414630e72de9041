package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.glossator.internal.analysis.spelling.ErrorModel.Confusion;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;

/**
 * The error model, laid over one word: what each slip would cost at each of its letters. A cost is minus the logarithm
 * of the slip's share of all slips, spread over the places and letters where it might have happened.
 */
final class TypedWord {

    private final Weights weights;
    private final ErrorModel errors;
    private final String key;
    private final BitSet[] neighbours;
    private final double[] strays;
    private final Confusion[][] confusions;

    TypedWord(String key, ErrorModel errors, Weights weights) {
        this.weights = weights;
        this.errors = errors;
        this.key = key;
        this.neighbours = new BitSet[key.length()];
        this.strays = new double[key.length()];
        for (int at = 0; at < key.length(); at++) {
            neighbours[at] = errors.neighbours(key.charAt(at));
            strays[at] = strayCost(at);
        }
        this.confusions = new Confusion[key.length() + 1][];
        for (int at = 0; at <= key.length(); at++) {
            List<Confusion> here = new ArrayList<>();
            for (Confusion confusion : errors.confusions(letterAt(at))) {
                if (confusion.fits(key, at)) {
                    here.add(confusion);
                }
            }
            confusions[at] = here.toArray(new Confusion[0]);
        }
    }

    /** No letter is left out or replaced for less, unless by a confusion or as one of a pair. */
    double cheapestChange() {
        return weights.get(Weight.SEPARATOR);
    }

    String key() {
        return key;
    }

    double erring() {
        return errors.erring();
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
            return weights.get(Weight.OMITTED) + weights.get(Weight.FIRST_LETTER);
        }
        return meant == key.charAt(at - 1)
                ? weights.get(Weight.UNDOUBLED)
                : isSeparator(meant) ? weights.get(Weight.SEPARATOR) : weights.get(Weight.OMITTED);
    }

    /** Nothing, if the letter here is the meant one. */
    double replaced(int at, char meant) {
        char typed = key.charAt(at);
        if (typed == meant) {
            return 0;
        }
        if (isSeparator(typed) && isSeparator(meant)) {
            return weights.get(Weight.SEPARATOR);
        }
        double cost = neighbours[at].get(meant) ? weights.get(Weight.NEIGHBOURING_KEY) : weights.get(Weight.REPLACED);
        return (errors.isVowel(typed) && errors.isVowel(meant) ? weights.get(Weight.OTHER_VOWEL) : cost) + place(at);
    }

    /** The letter here and the next have changed places. */
    double swapped(int at) {
        return weights.get(Weight.SWAPPED) + place(at);
    }

    private static boolean isSeparator(char letter) {
        return letter == ' ' || letter == '-' || letter == '\'';
    }

    private double strayCost(int at) {
        char letter = key.charAt(at);
        if (letterAt(at - 1) == letter) {
            return letterAt(at - 2) == letter ? weights.get(Weight.STRETCHED) : weights.get(Weight.DOUBLED);
        }
        // An apostrophe is seldom typed for nothing.
        if (isSeparator(letter) && letter != '\'') {
            return weights.get(Weight.SEPARATOR);
        }
        if (neighbours[at].get(letterAt(at - 1)) || neighbours[at].get(letterAt(at + 1))) {
            return weights.get(Weight.STRAY_NEIGHBOUR) + place(at);
        }
        return (errors.isVowel(letter) ? weights.get(Weight.STRAY_VOWEL) : weights.get(Weight.STRAY)) + place(at);
    }

    private char letterAt(int at) {
        return at >= 0 && at < key.length() ? key.charAt(at) : '\0';
    }

    private double place(int at) {
        return at == 0 ? weights.get(Weight.FIRST_LETTER) : 0;
    }
}
