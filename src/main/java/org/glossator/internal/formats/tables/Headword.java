package org.glossator.internal.formats.tables;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * A table's headword, once it is cleaned.
 *
 * @param forms those that the row gives beside the word itself
 * @param pattern the headword with its placeholders, if it had any
 */
record Headword(String word, GrammarMarks marks, List<Form> forms, @Nullable String pattern, List<String> labels) {
    private static final Features SINGULAR = Features.parse("Number=Sing");
    private static final Features PLURAL = Features.parse("Number=Plur");

    static Headword verbatim(String word) {
        return new Headword(word, GrammarMarks.NONE, List.of(), null, List.of());
    }

    Headword with(GrammarMarks more) {
        return new Headword(word, marks.with(more), forms, pattern, labels);
    }

    Headword withForms(List<Form> more) {
        return new Headword(
                word, marks, Stream.concat(forms.stream(), more.stream()).toList(), pattern, labels);
    }

    Headword withPlural(String form) {
        return withForms(List.of(new Form(form, PLURAL))).with(new GrammarMarks(Pos.NOUN, Features.NONE));
    }

    Headword labelled(List<String> more) {
        return new Headword(
                word,
                marks,
                forms,
                pattern,
                Stream.concat(labels.stream(), more.stream()).toList());
    }

    Entry entry(List<Sense> senses) {
        Entry entry = Entry.headword(word, marks.pos(), marks.features(), senses);
        if (forms.isEmpty()) {
            return entry;
        }
        Form own = new Form(entry.lemma(), forms.get(0).features().equals(PLURAL) ? SINGULAR : Features.NONE);
        return entry.withForms(Stream.concat(
                        Stream.of(own),
                        forms.stream().map(form -> new Form(Letters.withoutStress(form.form()), form.features())))
                .distinct()
                .toList());
    }

    /** The gloss is one line of text. The labels of its row and the placeholders of both sides become its note. */
    Sense sense(Labelled gloss, List<String> ofRow, double weight) {
        String bare = Placeholders.gloss(gloss.text());
        Set<String> notes = new LinkedHashSet<>();
        notes.add(Stream.of(pattern, bare.equals(gloss.text()) ? null : gloss.text())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" = ")));
        Stream.of(labels, gloss.labels(), ofRow).forEach(notes::addAll);
        notes.remove("");
        return new Sense(bare, weight, 0, notes.isEmpty() ? null : String.join(", ", notes), null, null);
    }
}
