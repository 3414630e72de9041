package org.glossator.internal.features.recipes;

import java.util.List;

/** A dictionary's word with its English concepts, the most central first. */
record GlossedWord(String language, String text, List<String> glosses) {
    /** An affix is a part like any other, so it goes without its hyphen. */
    static String unhyphenated(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        return text.substring(start, Math.max(start, text.length() - (text.endsWith("-") ? 1 : 0)));
    }
}
