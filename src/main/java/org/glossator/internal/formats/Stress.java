package org.glossator.internal.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;

/** The ways in which dictionaries write stress where they have no accent to hand. */
public final class Stress {
    private static final String VOWEL = "[аеиоуыэюяъіїєАЕИОУЫЭЮЯЪІЇЄ]";
    private static final Pattern DSL_TAGS = Pattern.compile("\\{?\\[']}?(\\p{L})\\{?\\[/']}?");

    /** Not that of О'Коннор; and a Ukrainian apostrophe follows a consonant. */
    private static final Pattern APOSTROPHE = Pattern.compile("(?<=" + VOWEL + ")['’´`](?!\\p{Lu})");

    /** As in з`амок and з+амок. */
    private static final Pattern SIGN_BEFORE = Pattern.compile("(?<=[а-я&&[^" + VOWEL + "]])[`+](" + VOWEL + ")");

    /** As in молокО; a unit such as кОм has no other vowel. */
    private static final Pattern CAPITAL =
            Pattern.compile("(?=.*" + VOWEL + ".*" + VOWEL + ")([а-я]++)([АЕИОУЫЭЮЯЪ])([а-я]*+)");

    private static final Pattern LATIN_ACUTE = Pattern.compile("(?<=\\p{IsCyrillic})[áéóý]|[áéóý](?=\\p{IsCyrillic})");
    private static final int LONGEST_WORD = 60;

    private Stress() {}

    /** The headword with U+0301 in place of Lingvo's tags, and of any other mark of stress on a Cyrillic vowel. */
    public static String accented(String headword) {
        String text = DSL_TAGS.matcher(headword)
                .replaceAll(tag -> Letters.isCyrillic(tag.group(1).charAt(0)) ? "$1\u0301" : "$1");
        text = LATIN_ACUTE.matcher(text).replaceAll(vowel -> "аеоу".charAt("áéóý".indexOf(vowel.group())) + "\u0301");
        text = SIGN_BEFORE.matcher(text).replaceAll("$1\u0301");
        Matcher capital = CAPITAL.matcher(text);
        if (text.length() <= LONGEST_WORD && capital.matches()) {
            return capital.group(1) + Letters.lower(capital.group(2)) + '\u0301' + capital.group(3);
        }
        boolean quotes = text.startsWith("'") || text.contains(" '") || text.contains("‘");
        return quotes ? text : APOSTROPHE.matcher(text).replaceAll("\u0301");
    }
}
