package org.glossator.internal.formats.tables;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scripts of languages and of words. Japanese and Korean count as Han, which they mix with their own. */
public final class Scripts {
    private static final Set<Character.UnicodeScript> WITH_HAN =
            Set.of(Character.UnicodeScript.HIRAGANA, Character.UnicodeScript.KATAKANA, Character.UnicodeScript.HANGUL);
    private static final Set<String> OF_TWO_SCRIPTS = Set.of("sr", "bs", "kk", "uz", "az", "be");

    private Scripts() {}

    /** A language's name for itself is in its script. Null for an unknown code, which has no name. */
    public static Character.@Nullable UnicodeScript ofLanguage(String language) {
        Locale locale = Locale.forLanguageTag(language);
        String name = locale.getDisplayLanguage(locale);
        boolean known = !name.equals(locale.getDisplayLanguage(Locale.ENGLISH))
                || locale.getLanguage().equals("en");
        return known && locale.getScript().isEmpty() && !OF_TWO_SCRIPTS.contains(locale.getLanguage())
                ? of(name)
                : null;
    }

    /** That of the first letter; null if there is none. */
    public static Character.@Nullable UnicodeScript of(String text) {
        return text.codePoints()
                .filter(Character::isLetter)
                .limit(1)
                .mapToObj(Character.UnicodeScript::of)
                .map(script -> WITH_HAN.contains(script) ? Character.UnicodeScript.HAN : script)
                .findFirst()
                .orElse(null);
    }
}
