package org.glossator.internal.formats;

import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;

/** The ways in which dictionaries write stress where they have no accent to hand. */
public final class Stress {
    private static final String VOWEL = "[аеиоуыэюяъіїєАЕИОУЫЭЮЯЪІЇЄ]";
    private static final Pattern DSL_TAGS = Pattern.compile("\\{?\\[']}?(\\p{L})\\{?\\[/']}?");

    /** Not that of О'Коннор; and a Ukrainian apostrophe follows a consonant. */
    private static final Pattern APOSTROPHE = Pattern.compile("(?<=" + VOWEL + ")['’´`](?!\\p{Lu})");

    private Stress() {}

    /** The headword with U+0301 in place of Lingvo's tags, and of an apostrophe after a Cyrillic vowel. */
    public static String accented(String headword) {
        String text = DSL_TAGS.matcher(headword)
                .replaceAll(tag -> Letters.isCyrillic(tag.group(1).charAt(0)) ? "$1\u0301" : "$1");
        boolean quotes = text.startsWith("'") || text.contains(" '") || text.contains("‘");
        return quotes ? text : APOSTROPHE.matcher(text).replaceAll("\u0301");
    }
}
