package org.glossator.internal.grammar;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;

/** Undoes what typesetting and copying do to a text, in any language. It changes no letter's identity or case. */
public final class Cleaning {
    /** The joiners U+200C and U+200D are spelling in Persian and the scripts of India, so they go only elsewhere. */
    private static final Pattern INVISIBLE = Pattern.compile(
            "[\\p{Cf}\\u034f\\ufe00-\\ufe0f&&[^\\u200c\\u200d]]" + "|(?<![\\u0600-\\u0dff])[\\u200c\\u200d]");

    private static final Pattern PRESENTATION_FORM =
            Pattern.compile("[\\ufb00-\\ufb06\\uff01-\\uff5e\\u017f\\u0132\\u0133]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212\\u2043]");
    private static final Pattern BROKEN_LINE = Pattern.compile("(?<=\\p{L})[-\\u00ad]\\h*\\R\\s*(?=\\p{Ll})");
    private static final Pattern SPACING_STRESS = Pattern.compile("(?iu)(?<=[аеёиоуъыэюя])[´ˊ]");
    private static final Pattern APOSTROPHE = Pattern.compile("[’‘‛ʼʹ′´]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\u0085]+");

    /** Fonts lack stressed Cyrillic vowels, so printers borrow Latin ones. */
    private static final String BORROWED = "áéóýúàèòÁÉÓÝÀÈÒ";

    private static final String STRESSED = "аеоуиаеоАЕОУАЕО";
    private static final Pattern BORROWED_VOWEL =
            Pattern.compile("(?<=\\p{IsCyrillic})[" + BORROWED + "]|[" + BORROWED + "](?=\\p{IsCyrillic})");

    private static final String PUNCTUATION_SYMBOLS = "<>|~^`=";

    private Cleaning() {}

    /** Composed, without stress and invisible marks, with plain dashes, apostrophes and single spaces. */
    public static String plain(String typed) {
        if (isPlain(typed)) {
            return typed;
        }
        String text = DASH.matcher(typed).replaceAll("-");
        text = BROKEN_LINE.matcher(text).replaceAll("");
        text = INVISIBLE.matcher(text).replaceAll("");
        // A full-width asterisk or backslash must not be taken for the syntax of a replacement.
        text = PRESENTATION_FORM
                .matcher(text)
                .replaceAll(form -> Matcher.quoteReplacement(Normalizer.normalize(form.group(), Normalizer.Form.NFKC)));
        text = SPACING_STRESS.matcher(text).replaceAll("");
        text = APOSTROPHE.matcher(text).replaceAll("'");
        text = BORROWED_VOWEL
                .matcher(Letters.withoutStress(text))
                .replaceAll(vowel -> String.valueOf(STRESSED.charAt(BORROWED.indexOf(vowel.group()))));
        text = SPACE.matcher(text).replaceAll(" ").strip();
        return text.isEmpty() ? typed : text;
    }

    /** Everyday letters and marks, and single spaces between them. */
    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            boolean isSingleSpace = letter == ' ' && at > 0 && at + 1 < text.length() && text.charAt(at - 1) != ' ';
            if (!Letters.isEveryday(letter) && !isSingleSpace && ",.;:!?".indexOf(letter) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Less the punctuation at both ends, unless there is nothing else. */
    public static String trimmed(String text) {
        int start = wordStart(text);
        return start == text.length() ? text : text.substring(start, wordEnd(text));
    }

    /** Where the leading punctuation ends. */
    public static int wordStart(String text) {
        int start = 0;
        while (start < text.length() && isPunctuation(text.charAt(start))) {
            start++;
        }
        return start;
    }

    /** Where the trailing punctuation and footnote marks begin. */
    public static int wordEnd(String text) {
        int start = wordStart(text);
        int end = text.length();
        while (end > start + 1
                && (isPunctuation(text.charAt(end - 1)) || "¹²³⁴⁵⁶⁷⁸⁹⁰®™©".indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        return end;
    }

    private static boolean isPunctuation(char mark) {
        return switch (Character.getType(mark)) {
            case Character.CONNECTOR_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION,
                    Character.SPACE_SEPARATOR -> true;
            default -> PUNCTUATION_SYMBOLS.indexOf(mark) >= 0;
        };
    }
}
