package org.glossator.internal.model;

import java.util.Locale;

/** What a language is called in English. */
public final class LanguageName {
    private LanguageName() {}

    public static String of(String code) {
        return Locale.forLanguageTag(code).getDisplayName(Locale.ENGLISH);
    }
}
