package org.glossator.internal.features.report;

import java.util.List;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * What a text holds that the dictionaries do not.
 *
 * @param unexamined the rarest unknown words, past the limit on how many are explained
 * @param words the unknown words that were explained, commonest first
 */
public record Report(
        String language,
        long sentences,
        Count all,
        Count unknown,
        Count unexamined,
        List<Share> kinds,
        List<Ending> endings,
        List<Growth> growth,
        HeldOut heldOut,
        List<Word> words) {

    /** Words as they occur (tokens), and distinct words (types). */
    public record Count(long tokens, long types) {
        static final Count NONE = new Count(0, 0);

        Count plus(long moreTokens) {
            return new Count(tokens + moreTokens, types + 1);
        }

        Count less(Count other) {
            return new Count(tokens - other.tokens, types - other.types);
        }
    }

    /** The unknown words of one kind, and those that remain when it and the kinds before it are explained. */
    public record Share(Kind kind, Count count, Count remaining) {}

    /** An ending that no rule has, with the number of listed words that it was found on. */
    public record Ending(String ending, int bases, long tokens, List<Built> examples) {}

    /** An unknown word, and the listed one that it seems to be built on. */
    public record Built(String word, String base) {}

    /** The counts for the beginning of the text. */
    public record Growth(Count all, Count unknown) {}

    /** The end of the text, and how much of it is new to ever longer beginnings. */
    public record HeldOut(Count all, List<Unseen> points) {}

    /** The held-out words that the text's first {@code after} words lack, and those that the dictionaries lack too. */
    public record Unseen(long after, Count unseen, Count unknown) {}

    /** An unknown word with its likeliest explanation. */
    public record Word(
            String word,
            long count,
            Kind kind,
            String lemma,
            @Nullable Pos pos,
            @Nullable String correction,
            double confidence,
            String explanation,
            @Nullable String gloss,
            List<Example> examples) {}

    /** A word in its sentence; the three parts join with nothing between them. */
    public record Example(String left, String match, String right) {
        public String text() {
            return left + match + right;
        }
    }
}
