package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A word that the user entered. Making one tidies its texts and checks its limits, so any that exists can be stored.
 *
 * @param features those that hold for every form
 * @param forms its whole table; given none, it is invariable
 */
public record OwnWord(String lemma, @Nullable Pos pos, Features features, List<Form> forms, List<String> meanings) {
    public static final int LONGEST_FORM = 100;
    public static final int LONGEST_MEANING = 1000;
    public static final int LONGEST_FEATURES = 300;
    public static final int MOST_FORMS = 2000;
    public static final int MOST_MEANINGS = 50;

    private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
    private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final Pattern FEATURE_PART = Pattern.compile("[\\p{L}\\p{N}\\[\\],_.+/-]+");

    /** What tells one of the user's words from another. */
    public record Key(String lemma, @Nullable Pos pos) {
        public Key {
            lemma = spelling("the lemma", lemma);
        }

        @Override
        public String toString() {
            return pos == null ? lemma : lemma + " (" + pos + ")";
        }
    }

    public OwnWord {
        lemma = spelling("the lemma", lemma);
        check(features);
        List<Form> table = new ArrayList<>();
        for (Form form : atMost(MOST_FORMS, "forms", forms)) {
            check(form.features());
            table.add(new Form(spelling("a form", form.form()), form.features()));
        }
        forms = table.isEmpty()
                ? List.of(new Form(lemma, Features.NONE))
                : table.stream().distinct().toList();
        meanings = atMost(MOST_MEANINGS, "meanings", meanings).stream()
                .map(meaning -> line("a meaning", Letters.composed(meaning), LONGEST_MEANING))
                .distinct()
                .toList();
    }

    public Key key() {
        return new Key(lemma, pos);
    }

    /** The first meaning weighs most. */
    public Entry entry() {
        List<Sense> senses = new ArrayList<>();
        meanings.forEach(meaning -> senses.add(new Sense(meaning, 1.0 / (senses.size() + 1))));
        return new Entry(lemma, Standing.INFLECTED, pos, features, forms, List.copyOf(senses), null, 0);
    }

    private static String spelling(String what, String text) {
        return line(what, Letters.withoutStress(text), LONGEST_FORM);
    }

    private static String line(String what, String text, int longest) {
        String line = SPACES.matcher(text).replaceAll(" ").strip();
        if (line.isEmpty()) {
            throw Problem.badCall(what + " is empty");
        }
        if (line.codePointCount(0, line.length()) > longest) {
            throw Problem.badCall(what + " is longer than " + longest + " characters");
        }
        if (NOT_TEXT.matcher(line).find()) {
            throw Problem.badCall(what + " holds a control character or half a character");
        }
        return line;
    }

    private static void check(Features features) {
        if (features.toString().length() > LONGEST_FEATURES) {
            throw Problem.badCall("a set of features is longer than " + LONGEST_FEATURES + " characters");
        }
        features.asMap().forEach((name, value) -> {
            if (!FEATURE_PART.matcher(name).matches()
                    || !FEATURE_PART.matcher(value).matches()) {
                throw Problem.badCall("'" + name + "=" + value + "' is not a feature such as Gender=Masc");
            }
        });
    }

    private static <T> List<T> atMost(int most, String what, List<T> items) {
        if (items.size() > most) {
            throw Problem.badCall("a word may have at most " + most + " " + what);
        }
        return items;
    }
}
