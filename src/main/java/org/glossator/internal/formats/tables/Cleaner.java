package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.Stress;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** The one way in which every table's headwords are cleaned, by {@code mul/headwords.txt}. */
final class Cleaner {
    private static final GrammarMarks VERB = new GrammarMarks(Pos.VERB, Features.NONE);
    private static final Pattern LOOSE_MARKS = Pattern.compile("([^\\s,]{2,}) ((?:\\p{Ll}{1,4}\\.){1,2})");
    private static final Pattern SEPARATED = Pattern.compile("(\\p{Ll}+)[|/·](\\p{Ll}{2,}n)");
    private static final Pattern WITH_FEMININE = Pattern.compile("(\\p{L}{3,})(?:/-?|, -|\\(-?)(\\p{Ll}{1,2})\\)?");
    private static final Set<String> SEPARABLE = ListRules.words(ListRules.of("separable"));
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{M}-]*+");
    private static final int LONGEST_CLEANED = 300;
    private static final int MOST_REMARKS = 10;
    private static final int MOST_ALTERNATIVES = 4;

    private final Nouns nouns;
    private final Placeholders placeholders;
    private final Set<String> infinitives;
    private final Set<String> auxiliaries;

    private final Set<String> feminine;
    private final boolean listsInfinitives;

    /** The sample is of the table's headwords as they are written. */
    Cleaner(@Nullable String language, List<String> sample) {
        nouns = new Nouns(language, sample);
        placeholders = new Placeholders(language);
        infinitives = ListRules.words("infinitive", language);
        auxiliaries = ListRules.words("auxiliary", language);

        feminine = ListRules.words("feminine", language);
        listsInfinitives = Nouns.isUsual(sample, cell -> infinitives.contains(cell.split(" ", 2)[0]));
    }

    Nouns nouns() {
        return nouns;
    }

    /** A cell may hold words of one meaning, as "читать / прочитать" does. The row may say that they are verbs. */
    List<Headword> headwords(String cell, boolean isVerb) {
        List<String> parts = List.of(cell.split(" / ", -1));
        boolean parallel = parts.size() <= MOST_ALTERNATIVES
                && parts.stream()
                                .map(part -> part.split(" ", -1).length)
                                .distinct()
                                .count()
                        == 1;
        return (parallel ? parts : List.of(cell))
                .stream().map(part -> headword(part, isVerb)).toList();
    }

    Headword headword(String cell) {
        return headword(cell, false);
    }

    /** Below its word a card may have the plural, or remarks. */
    private Headword headword(String cell, boolean isVerb) {
        List<String> lines = CellMarkup.lines(cell);
        Headword word = cleaned(lines.isEmpty() ? "" : lines.get(0), isVerb);
        for (String line : lines.stream().skip(1).limit(MOST_REMARKS).toList()) {
            String plural = word.marks().pos() == Pos.NOUN ? nouns.plural(word.word(), line) : null;
            word = plural == null ? word.labelled(List.of(line)) : word.withPlural(plural);
        }
        return word;
    }

    private Headword cleaned(String line, boolean isVerb) {
        String written = Stress.accented(Letters.composed(line).replace('\u00A0', ' '));
        if (written.length() > LONGEST_CLEANED || PLAIN.matcher(written).matches()) {
            return Headword.verbatim(written);
        }
        Labelled found = Labelled.headword(nouns.withNeuterSpeltOut(written));
        String text = found.text();
        Matcher both = WITH_FEMININE.matcher(text);
        if (both.matches() && feminine.contains(both.group(2))) {
            return new Headword(both.group(1), found.marks(), List.of(), text, found.labels());
        }
        Headword noun = nouns.read(found);
        if (noun != null) {
            return noun;
        }
        Matcher loose = LOOSE_MARKS.matcher(text);
        GrammarMarks after = loose.matches() ? GrammarMarks.parse(loose.group(2)) : null;
        if (after != null && after.pos() != null) {
            return new Headword(loose.group(1), found.marks().with(after), List.of(), null, found.labels());
        }
        Headword verb = principalParts(found);
        return verb != null ? verb : phrase(written, found, isVerb);
    }

    /** Reads "gehen, ging, ist gegangen" and "fahren (fährt, fuhr, ist gefahren)"; null for anything else. */
    private @Nullable Headword principalParts(Labelled found) {
        String[] parts = Stream.concat(Stream.of(found.text()), found.labels().stream())
                .collect(Collectors.joining(", "))
                .split(", ", -1);
        String[] last = parts[parts.length - 1].split(" ", -1);
        if (parts.length < 3 || last.length != 2 || !auxiliaries.contains(last[0])) {
            return null;
        }
        List<Form> forms = new ArrayList<>();
        Stream.of(parts).skip(1).limit(parts.length - 2L).forEach(part -> forms.add(new Form(part, Features.NONE)));
        forms.add(new Form(last[1], Features.parse("VerbForm=Part")));
        return phrase(parts[0], Labelled.headword(parts[0]), true).with(VERB).withForms(forms);
    }

    private Headword phrase(String written, Labelled found, boolean saidToBeVerb) {
        GrammarMarks marks =
                found.labels().stream().anyMatch(infinitives::contains) ? VERB.with(found.marks()) : found.marks();
        List<String> labels = found.labels().stream()
                .filter(label -> !placeholders.isObject(label) && !infinitives.contains(label))
                .toList();
        String[] halves = found.text().split(" ", 3);
        boolean led = halves.length > 1 && infinitives.contains(halves[0]);
        boolean isVerb = marks.pos() == Pos.VERB || saidToBeVerb;
        String bare = placeholders.headword(found.text(), isVerb || led);
        boolean hadObjects =
                !bare.equals(found.text()) || found.labels().stream().anyMatch(placeholders::isObject);
        String pattern = !hadObjects
                ? null
                : labels.isEmpty() && found.marks().pos() == null
                        ? written
                        : Labelled.gloss(written).text();
        if (led
                && bare.contains(" ")
                && (isVerb || hadObjects || halves.length == 2 || (listsInfinitives && !nouns.isArticle(halves[1])))) {
            return new Headword(bare.split(" ", 2)[1], marks.with(VERB), List.of(), pattern, labels);
        }
        return isSeparated(bare)
                ? new Headword(
                        SEPARATED.matcher(bare).replaceFirst("$1$2"), marks.with(VERB), List.of(), pattern, labels)
                : new Headword(bare, marks, List.of(), pattern, labels);
    }

    /** As an|rufen, which is one verb and not a headword with its form. */
    static boolean isSeparated(String word) {
        Matcher parted = SEPARATED.matcher(word);
        return parted.matches() && SEPARABLE.contains(parted.group(1));
    }
}
