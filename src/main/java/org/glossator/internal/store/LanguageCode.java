package org.glossator.internal.store;

import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** Language codes, which also name folders. */
public final class LanguageCode {
    private static final int MAX_LENGTH = 64;
    private static final Pattern SHAPE = Pattern.compile("([A-Za-z]{2,8}|[xXiI](?=-))(-[A-Za-z0-9]{1,8})*");

    private LanguageCode() {}

    /** The code in the case that BCP 47 recommends: {@code sr-Latn-RS}. No subtag is replaced by another. */
    public static String canonical(String code) {
        // Nearly every request names such a code.
        if (code.length() == 2 && isSmallLetter(code.charAt(0)) && isSmallLetter(code.charAt(1))) {
            return code;
        }
        if (code.length() > MAX_LENGTH) {
            throw Problem.badCall("a language code has at most " + MAX_LENGTH + " characters");
        }
        if (!isWellFormed(code)) {
            throw Problem.badCall("'" + code.replaceAll("\\p{Cntrl}", "?")
                    + "' is not a language code; give a BCP 47 code such as bg or pt-BR");
        }
        String[] subtags = Letters.lower(code).split("-");
        // From the first one-letter subtag on, all is extension or private use, and stays small.
        for (int i = 1; i < subtags.length && subtags[i - 1].length() > 1; i++) {
            if (subtags[i].length() == 2) {
                subtags[i] = subtags[i].toUpperCase(Locale.ROOT);
            } else if (subtags[i].length() == 4) {
                subtags[i] = Letters.capitalised(subtags[i]);
            }
        }
        return String.join("-", subtags);
    }

    private static boolean isSmallLetter(char letter) {
        return letter >= 'a' && letter <= 'z';
    }

    public static boolean isCanonical(String code) {
        return code.length() <= MAX_LENGTH
                && isWellFormed(code)
                && canonical(code).equals(code);
    }

    public static boolean isWellFormed(String code) {
        try {
            return SHAPE.matcher(code).matches()
                    && new Locale.Builder().setLanguageTag(code).build() != null;
        } catch (IllformedLocaleException e) {
            return false;
        }
    }
}
