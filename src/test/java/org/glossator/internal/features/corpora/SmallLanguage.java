package org.glossator.internal.features.corpora;

import java.util.ArrayList;
import java.util.List;

/** A made-up language, whose text has every stem with all but a few pairs of affixes. */
public final class SmallLanguage {
    public static final String UNSEEN = "nibordekum";

    private static final List<String> PREFIXES = List.of("ni", "wa", "tu", "");
    private static final List<String> SUFFIXES = List.of("um", "ela", "is", "");
    private static final List<String> STEMS = List.of(
            "bordek", "falgop", "hemvur", "jaskod", "lopraz", "mirgev", "pexdob", "rukfah", "sogmyl", "vedzak",
            "zolchir", "gyrpef", "dachov", "kebryx", "cufjog", "yomhed");

    private SmallLanguage() {}

    public static String text() {
        List<String> words = new ArrayList<>();
        for (int stem = 0; stem < STEMS.size(); stem++) {
            for (int pair = 0; pair < PREFIXES.size() * SUFFIXES.size(); pair++) {
                if ((pair + stem) % 7 != 0) {
                    words.add(PREFIXES.get(pair / SUFFIXES.size())
                            + STEMS.get(stem)
                            + SUFFIXES.get(pair % SUFFIXES.size()));
                }
            }
        }
        return String.join(" ", words) + ". Bordek, bordek!\n";
    }
}
