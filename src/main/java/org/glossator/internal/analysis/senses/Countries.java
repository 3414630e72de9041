package org.glossator.internal.analysis.senses;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.glossator.internal.grammar.Folding;
import org.jspecify.annotations.Nullable;

/** The English names of countries by their names in one language, from the Unicode CLDR data that ICU and the JDK share. */
final class Countries {
    private final Map<String, String> english = new HashMap<>();

    Countries(String language, Folding folding) {
        Locale own = Locale.forLanguageTag(language);
        for (String code : Locale.getISOCountries()) {
            Locale country = new Locale.Builder().setRegion(code).build();
            english.put(
                    folding.key(plain(country.getDisplayCountry(own))),
                    plain(country.getDisplayCountry(Locale.ENGLISH)).replace("&", "and"));
        }
    }

    /** "Myanmar (Burma)" is written Myanmar in a text. */
    private static String plain(String name) {
        int aside = name.indexOf(" (");
        return aside < 0 ? name : name.substring(0, aside);
    }

    @Nullable
    String named(String key) {
        return english.get(key);
    }
}
