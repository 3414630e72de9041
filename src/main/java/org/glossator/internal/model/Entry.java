package org.glossator.internal.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one source says about one word. The index merges the entries of all sources into lexemes.
 *
 * @param lemma in its own case, composed (NFC), with no stress marks
 * @param features those that hold for every form, such as a noun's gender or a verb's aspect
 * @param forms the whole table, the lemma's own cell included, with only the features that vary
 * @param stressed the lemma with U+0301 after its stressed vowel, where the source marks it
 * @param count occurrences of this very form in the source's corpus, on any scale; 0 when not counted
 * @param article the dictionary's own text as HTML, which need not be safe yet
 */
public record Entry(
        String lemma,
        Standing standing,
        @Nullable Pos pos,
        Features features,
        List<Form> forms,
        List<Sense> senses,
        @Nullable String stressed,
        double count,
        @Nullable String article,
        Map<Detail, String> details) {
    public Entry(
            String lemma,
            Standing standing,
            @Nullable Pos pos,
            Features features,
            List<Form> forms,
            List<Sense> senses,
            @Nullable String stressed,
            double count) {
        this(lemma, standing, pos, features, forms, senses, stressed, count, null, Map.of());
    }

    public Entry withArticle(String html) {
        return new Entry(lemma, standing, pos, features, forms, senses, stressed, count, html, details);
    }

    public Entry withDetails(Map<Detail, String> facts) {
        return new Entry(lemma, standing, pos, features, forms, senses, stressed, count, article, facts);
    }

    /** With one more detail, unless its value is blank. */
    public Entry with(Detail detail, String value) {
        Map<Detail, String> facts = new EnumMap<>(Map.of(detail, value));
        details.forEach(facts::putIfAbsent);
        return value.isBlank() ? this : withDetails(facts);
    }

    public Entry withSenses(List<Sense> meanings) {
        return new Entry(lemma, standing, pos, features, forms, meanings, stressed, count, article, details);
    }

    /** A headword whose dictionary also gives its table; forms with no known features are welcome. */
    public Entry withForms(List<Form> table) {
        return new Entry(lemma, Standing.INFLECTED, pos, features, table, senses, stressed, count, article, details);
    }

    public static Entry inflected(String lemma, @Nullable Pos pos, Features features, List<Form> forms) {
        return new Entry(lemma, Standing.INFLECTED, pos, features, forms, List.of(), null, 0);
    }

    /** A headword as the dictionary writes it: stress marks in it are moved to {@link #stressed}. */
    public static Entry headword(String written, @Nullable Pos pos, Features features, List<Sense> senses) {
        String lemma = Letters.withoutStress(written);
        String marked = Letters.composed(written);
        return new Entry(
                lemma, Standing.HEADWORD, pos, features, List.of(), senses, marked.equals(lemma) ? null : marked, 0);
    }

    public static Entry word(String form, double count) {
        return bare(form, Standing.WORD, count);
    }

    public static Entry token(String form, double count) {
        return bare(form, Standing.TOKEN, count);
    }

    private static Entry bare(String form, Standing standing, double count) {
        return new Entry(Letters.withoutStress(form), standing, null, Features.NONE, List.of(), List.of(), null, count);
    }
}
