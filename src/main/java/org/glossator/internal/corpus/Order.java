package org.glossator.internal.corpus;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** How a concordance is sorted. Ties keep the order of the text. */
public enum Order {
    TEXT,
    LEFT,
    MATCH,
    RIGHT;

    private static final int COMPARED_TOKENS = 5;

    public static Order named(String name) {
        return Arrays.stream(values())
                .filter(order -> Letters.lower(order.name()).equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.badCall("sort by text, left, match or right, not '" + name + "'"));
    }

    /** The left context is compared from the match outwards. */
    String key(Sentence sentence, int from, int to) {
        List<String> forms =
                switch (this) {
                    case LEFT -> sentence.forms(from - COMPARED_TOKENS, from);
                    case RIGHT -> sentence.forms(to, to + COMPARED_TOKENS);
                    case MATCH, TEXT -> sentence.forms(from, to);
                };
        if (this == LEFT) {
            Collections.reverse(forms);
        }
        // Decomposed, a letter with a mark sorts beside its base letter and not after the whole alphabet.
        return Normalizer.normalize(Letters.lower(String.join("\t", forms)), Normalizer.Form.NFD);
    }
}
