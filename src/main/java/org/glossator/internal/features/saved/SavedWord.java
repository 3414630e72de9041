package org.glossator.internal.features.saved;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.glossator.internal.model.Pos;
import org.glossator.internal.store.LanguageCode;
import org.glossator.internal.util.Limits;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A word as the user met it. Making one tidies its texts and checks its limits, so any that exists can be stored.
 *
 * @param word the form that was met; the lemma, if it is empty
 * @param grammar that form's description, for readers
 */
public record SavedWord(
        String language,
        String lemma,
        @Nullable Pos pos,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String headline,
        String word,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String grammar,
        String sentence,
        String meaning) {
    private static final int LONGEST_LABEL = 1000;
    private static final int LONGEST_SENTENCE = 2000;
    private static final int LONGEST_MEANING = 5000;
    private static final Pattern SPACES = Pattern.compile("(?U)[\\s\\p{Cc}]+");
    private static final Pattern HALF_CHARACTER = Pattern.compile("\\p{Cs}");

    public SavedWord {
        language = LanguageCode.canonical(language);
        lemma = line("lemma", lemma, Limits.LONGEST_QUERY);
        if (lemma.isEmpty()) {
            throw Problem.badCall("the lemma is empty");
        }
        headline = line("headline", headline, LONGEST_LABEL);
        word = line("word", word, Limits.LONGEST_QUERY);
        word = word.isEmpty() ? lemma : word;
        grammar = line("grammar", grammar, LONGEST_LABEL);
        sentence = line("sentence", sentence, LONGEST_SENTENCE);
        meaning = line("meaning", meaning, LONGEST_MEANING);
    }

    /** From fields that give their text by name, or null if they are left out. */
    public static SavedWord of(String language, Function<String, @Nullable String> fields) {
        UnaryOperator<String> text = name -> Objects.requireNonNullElse(fields.apply(name), "");

        return new SavedWord(
                language,
                text.apply("lemma"),
                Pos.parseOptional(fields.apply("pos")),
                text.apply("headline"),
                text.apply("word"),
                text.apply("grammar"),
                text.apply("sentence"),
                text.apply("meaning"));
    }

    /** Homographs differ in their part of speech or headline. A word that lacks those may be any of them. */
    boolean isSameAs(SavedWord other) {
        return lemma.equals(other.lemma)
                && word.equals(other.word)
                && sentence.equals(other.sentence)
                && language.equals(other.language)
                && (pos == null || other.pos == null || pos == other.pos)
                && (headline.isEmpty() || other.headline.isEmpty() || headline.equals(other.headline));
    }

    /** With the labels of an earlier save, where it has none. */
    SavedWord over(SavedWord earlier) {
        return new SavedWord(
                language,
                lemma,
                pos == null ? earlier.pos : pos,
                headline.isEmpty() ? earlier.headline : headline,
                word,
                grammar.isEmpty() ? earlier.grammar : grammar,
                sentence,
                meaning);
    }

    /** A sentence is cut out of any page, so what is not text in it is mended and not refused. */
    private static String line(String field, String text, int longest) {
        String line = SPACES.matcher(text).replaceAll(" ").strip();
        if (line.codePointCount(0, line.length()) > longest) {
            throw Problem.badCall("the " + field + " is longer than " + longest + " characters");
        }
        return HALF_CHARACTER.matcher(line).replaceAll("\ufffd");
    }
}
