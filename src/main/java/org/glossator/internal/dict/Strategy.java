package org.glossator.internal.dict;

import java.util.Arrays;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.model.Letters;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;

/** The ways to MATCH, under the names that DICT clients know where there is one. */
enum Strategy {
    EXACT(SearchMode.FUZZY, 0, "The form itself, whatever its case and stress"),
    PREFIX(SearchMode.PREFIX, 0, "Forms that begin so"),
    SUFFIX(SearchMode.SUFFIX, 0, "Forms that end so"),
    SUBSTRING(SearchMode.CONTAINS, 0, "Forms that hold these letters"),
    LEV(SearchMode.FUZZY, 1, "Forms within one edit"),
    LEV2(SearchMode.FUZZY, 2, "Forms within two edits"),
    NEAR(SearchMode.FUZZY, 2, "The ten nearest and commonest forms (the default)"),
    GLOB(SearchMode.PATTERN, 0, "Forms that fit: ? is one letter, * any run"),
    MEANING(SearchMode.MEANING, 0, "Lemmas with these words in a gloss");

    static final int MOST_MATCHES = 200;
    private static final int MOST_SUGGESTIONS = 10;

    final String description;
    private final SearchMode mode;
    private final int mostEdits;

    Strategy(SearchMode mode, int mostEdits, String description) {
        this.mode = mode;
        this.mostEdits = mostEdits;
        this.description = description;
    }

    static Strategy named(String name) {
        return name.equals(".")
                ? NEAR
                : Arrays.stream(values())
                        .filter(strategy -> strategy.label().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(551, "no such strategy; SHOW STRAT lists them"));
    }

    String label() {
        return Letters.lower(name());
    }

    List<String> forms(Application app, String language, String word) {
        int most = this == NEAR ? MOST_SUGGESTIONS : MOST_MATCHES;
        return app.queries().searches().search(language, mode, word, most).matches().stream()
                .filter(match -> match.coined() == null)
                .filter(match -> match.distance() == null || match.distance() <= mostEdits)
                .map(Match::form)
                .distinct()
                .toList();
    }

    /** Whether the form has none of the word's letters, as when a search has retyped it in another alphabet. */
    boolean isFarFetched(String word, String form) {
        if (this == EXACT || this == GLOB || this == MEANING) {
            return false;
        }
        String letters = Letters.lower(form);
        return Letters.lower(Letters.composed(word)).codePoints().noneMatch(letter -> letters.indexOf(letter) >= 0);
    }
}
