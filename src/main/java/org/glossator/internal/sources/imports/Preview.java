package org.glossator.internal.sources.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.formats.tables.Scripts;
import org.glossator.internal.formats.tables.WordShapes;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.LanguageName;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** Watches an import's entries go by, to show a few as they were understood and to notice when many look wrong. */
final class Preview {
    private static final int SHOWN = 3;
    private static final int SENSES_SHOWN = 3;
    private static final int FORMS_SHOWN = 3;

    /** A warning needs more than one entry in so many to look wrong. */
    private static final int TOLERATED = 5;

    private static final Pattern MARKUP = Pattern.compile("</?[a-zA-Z]+[ />]|&[a-z]+;|\\[sound:|\\\\n");

    private final String language;
    private final Character.@Nullable UnicodeScript script;
    private final boolean hasGlosses;
    private final List<Entry> shown = new ArrayList<>();
    private final Random dice = new Random(0);
    private final Tally odd = new Tally();
    private final Tally foreign = new Tally();
    private final Tally markup = new Tally();
    private long entries;
    private long glossed;

    private static final class Tally {
        private long count;
        private String first = "";

        void add(boolean counts, String text) {
            if (counts && count++ == 0) {
                first = WordShapes.shortened(text);
            }
        }
    }

    Preview(String language, boolean hasGlosses) {
        this.language = language;
        this.hasGlosses = hasGlosses;
        this.script = Scripts.ofLanguage(language);
    }

    void add(Entry entry) {
        entries++;
        Character.UnicodeScript own = Scripts.of(entry.lemma());
        odd.add(!WordShapes.isWord(entry.lemma()), entry.lemma());
        foreign.add(script != null && own != null && own != script, entry.lemma());
        String gloss = entry.senses().isEmpty() ? "" : entry.senses().get(0).text();
        markup.add(MARKUP.matcher(gloss).find(), gloss);
        glossed += gloss.isEmpty() ? 0 : 1;
        // Reservoir sampling, since the first entries of a dictionary are its affixes and abbreviations.
        if (shown.size() < SHOWN) {
            shown.add(entry);
        } else if (!hasGlosses || !gloss.isEmpty()) {
            long place = dice.nextLong(entries);
            if (place < SHOWN) {
                shown.set((int) place, entry);
            }
        }
    }

    long entries() {
        return entries;
    }

    /** Each as a line such as {@code Maus (noun, feminine): mouse; forms: Mäuse}. */
    List<String> samples() {
        return shown.stream().map(Preview::line).toList();
    }

    static String line(Entry entry) {
        StringJoiner grammar = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (entry.pos() != null) {
            grammar.add(Letters.lower(entry.pos().name()));
        }
        String features = FeatureNames.describe(entry.features());
        if (!features.equals(FeatureNames.describe(Features.NONE))) {
            grammar.add(features);
        }
        List<String> senses = entry.senses().stream()
                .map(sense -> sense.text() + (sense.note() == null ? "" : " [" + sense.note() + "]"))
                .toList();
        List<String> forms = entry.forms().stream()
                .map(Form::form)
                .filter(form -> !form.equals(entry.lemma()))
                .distinct()
                .toList();
        String line = WordShapes.shortened(Objects.requireNonNullElse(entry.stressed(), entry.lemma()))
                + grammar
                + some(": ", senses, SENSES_SHOWN, "; ")
                + some(" — forms: ", forms, FORMS_SHOWN, ", ");
        return line.replaceAll("\\p{Cc}", " ");
    }

    private static String some(String label, List<String> texts, int most, String between) {
        return texts.isEmpty()
                ? ""
                : texts.stream()
                        .limit(most)
                        .map(WordShapes::shortened)
                        .collect(Collectors.joining(between, label, texts.size() > most ? between + "…" : ""));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn(odd, "headwords do not look like words", "check the format and the separator", warnings);
        warn(
                foreign,
                "headwords are not in the script of " + LanguageName.of(language),
                "check the language, and which column is which",
                warnings);
        warn(markup, "glosses still hold markup", "check the format", warnings);
        if (hasGlosses && glossed == 0) {
            warnings.add("no entry has a meaning that could be read");
        }
        return warnings;
    }

    private void warn(Tally tally, String fault, String advice, List<String> warnings) {
        if (tally.count * TOLERATED > entries) {
            warnings.add(String.format(
                    Locale.ROOT, "%,d of %,d %s, such as '%s'; %s", tally.count, entries, fault, tally.first, advice));
        }
    }
}
