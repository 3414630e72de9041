package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.grammar.Cleaning;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Letters;

/** What a piece of a word may have been meant to be, for a search that finds nothing as it stands. */
public final class Retypings {
    private static final int MOST_SPELLINGS = 4;

    private Retypings() {}

    /** Likeliest first, without the piece itself. */
    public static List<String> of(String piece, LexiconView index) {
        String trimmed = Cleaning.trimmed(piece);
        List<String> meant = new ArrayList<>(List.of(trimmed));
        meant.addAll(LookAlikes.mended(trimmed));
        for (String file : List.of("plain-spelling.txt", "old-spelling.txt")) {
            new SpellingRules(index.language(), file)
                    .places(Letters.lower(trimmed))
                    .respell(MOST_SPELLINGS, text -> true)
                    .forEach(respelt -> meant.add(respelt.text()));
        }
        return meant.stream()
                .filter(text -> !text.isEmpty() && !text.equals(piece))
                .distinct()
                .toList();
    }
}
