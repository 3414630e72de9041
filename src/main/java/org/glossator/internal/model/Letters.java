package org.glossator.internal.model;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Case and stress, the same in every locale. */
public final class Letters {
    private static final char ACUTE = '\u0301';
    private static final char GRAVE = '\u0300';

    /** Beyond this a text is cased letter by letter: the JDK takes time by the square of a run of İ or Σ. */
    private static final int LONGEST_CASED_WHOLE = 2000;

    private Letters() {}

    public static String composed(String text) {
        return hasNoMarks(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /**
     * The composed text less the accents that mark stress on Cyrillic vowels. Latin accents are spelling, and so are
     * ѓ, ќ and a lone ѝ or ѐ.
     */
    public static String withoutStress(String text) {
        if (hasNoMarks(text)) {
            return text;
        }
        String composed = composed(text);
        StringBuilder plain = new StringBuilder(composed.length());
        for (int i = 0; i < composed.length(); i++) {
            char letter = composed.charAt(i);
            if ((letter == ACUTE || letter == GRAVE) && i > 0 && isCyrillic(composed.charAt(i - 1))) {
                continue;
            }
            boolean lone = !isLetterAt(composed, i - 1) && !isLetterAt(composed, i + 1);
            int graved = lone ? -1 : "ѝЍѐЀ".indexOf(letter);
            plain.append(graved < 0 ? letter : "иИеЕ".charAt(graved));
        }
        return plain.length() == composed.length() && composed.contentEquals(plain) ? composed : plain.toString();
    }

    /** Bulgarian books mark stress by a grave accent, with which two letters are composed. */
    public static String withAcute(String word) {
        return word.replace("ѝ", "и" + ACUTE).replace("ѐ", "е" + ACUTE).replace(GRAVE, ACUTE);
    }

    /** Whether both spellings are given and have their accents in different places. */
    public static boolean differInStress(@Nullable String one, @Nullable String other) {
        return one != null
                && other != null
                && stressAt(one) >= 0
                && stressAt(other) >= 0
                && stressAt(one) != stressAt(other);
    }

    private static int stressAt(String word) {
        return withAcute(word).lastIndexOf(ACUTE);
    }

    public static boolean isCyrillic(char letter) {
        return letter >= '\u0400' && letter <= '\u052f';
    }

    public static String lower(String text) {
        if (isPlainlySmall(text)) {
            return text;
        }
        if (text.length() <= LONGEST_CASED_WHOLE) {
            return text.toLowerCase(Locale.ROOT);
        }
        StringBuilder small = new StringBuilder(text.length());
        text.codePoints().map(Character::toLowerCase).forEach(small::appendCodePoint);
        return small.toString();
    }

    /** Only a to z and а to я. Most words are so, and need none of Java's slower tables. */
    private static boolean isPlainlySmall(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if ((letter < 'a' || letter > 'z') && (letter < 'а' || letter > 'я')) {
                return false;
            }
        }
        return true;
    }

    public static boolean isCapitalised(String text) {
        return !text.isEmpty() && Character.isUpperCase(text.codePointAt(0));
    }

    /** Whether the text has two capitals or more, and no small letter. */
    public static boolean isAllCapitals(String text) {
        int capitals = 0;
        for (int at = 0; at < text.length(); ) {
            int letter = text.codePointAt(at);
            if (Character.isLowerCase(letter)) {
                return false;
            }
            capitals += Character.isUpperCase(letter) ? 1 : 0;
            at += Character.charCount(letter);
        }
        return capitals > 1;
    }

    /** Whether it has only the everyday letters of the default languages, as most words do, which spares it slower tests. */
    public static boolean isPlainWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!isEveryday(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    public static boolean isEveryday(char letter) {
        return (letter >= 'a' && letter <= 'z')
                || (letter >= 'A' && letter <= 'Z')
                || (letter >= 'А' && letter <= 'я')
                || "äöüßÄÖÜ".indexOf(letter) >= 0;
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : withFirst(text, Character.toUpperCase(text.codePointAt(0)));
    }

    public static String uncapitalised(String text) {
        return text.isEmpty() ? text : withFirst(text, Character.toLowerCase(text.codePointAt(0)));
    }

    public static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    /** How many characters two texts have in common at their start. */
    public static int sharedStart(String one, String other) {
        int limit = Math.min(one.length(), other.length());
        int shared = 0;
        while (shared < limit && one.charAt(shared) == other.charAt(shared)) {
            shared++;
        }
        return shared;
    }

    private static String withFirst(String text, int letter) {
        return Character.toString(letter) + text.substring(text.offsetByCodePoints(0, 1));
    }

    private static boolean isLetterAt(String text, int index) {
        return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
    }

    public static boolean hasSameCase(String one, String other) {
        return isCapitalised(one) == isCapitalised(other) && isAllCapitals(one) == isAllCapitals(other);
    }

    /** Latin letters that are composed already, and the basic Cyrillic ones. */
    private static boolean hasNoMarks(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter >= GRAVE && (letter < 'А' || letter > 'я')) {
                return false;
            }
        }
        return true;
    }
}
