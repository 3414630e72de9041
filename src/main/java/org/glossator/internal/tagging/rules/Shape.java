package org.glossator.internal.tagging.rules;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression with a small cache of its answers, since every reading of a token asks the same. */
final class Shape {
    private static final int SLOTS = 256;

    private final Pattern pattern;
    // Answers are immutable, so threads that race to set them do no harm.
    private final @Nullable Answer[] answers = new Answer[SLOTS];

    private record Answer(String text, boolean fits) {}

    Shape(String expression) {
        pattern = Pattern.compile(expression);
    }

    boolean fits(String text) {
        int slot = text.hashCode() & (SLOTS - 1);
        Answer known = answers[slot];
        if (known == null || !known.text().equals(text)) {
            known = new Answer(text, pattern.matcher(text).matches());
            answers[slot] = known;
        }
        return known.fits();
    }
}
