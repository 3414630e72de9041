package org.glossator.internal.analysis.entry;

import java.util.List;
import java.util.Map;
import org.glossator.internal.analysis.phrase.PhraseRules;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Attributed;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.FormTable;
import org.glossator.internal.model.Heading;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Paradigm;

/** Makes of a reading what its entry shows besides its senses. */
public final class EntryWriter {
    private final LexiconView index;
    private final Variants variants;
    private final Headlines headlines;
    private final TableLayouts layouts;

    public EntryWriter(LexiconView index, PhraseRules rules) {
        this.index = index;
        Particles particles = new Particles(index.language(), rules);
        variants = new Variants(index.language());
        headlines = new Headlines(index.language(), particles);
        layouts = new TableLayouts(index.language(), particles);
    }

    EntryWord word(Proposal reading) {
        return new EntryWord(index, variants, reading);
    }

    /** What a stress mark in the typed word says of its readings. */
    public Evidence stressOf(String typed) {
        return new TypedStress(this, index.weights(), typed);
    }

    /** A word of another language is not headed by this one's rules. */
    public Heading heading(Proposal reading) {
        if (reading.origin() != null) {
            return new Heading(reading.lemma(), reading.lemma(), 0, null, null, null);
        }
        EntryWord word = word(reading);
        Headlines.Headline headline = headlines.of(word);
        // What is said of I does not hold for me.
        Map<Detail, Attributed> details =
                headline.headword().equals(word.lemma()) ? word.details().all() : Map.of();
        String form = word.form();
        return new Heading(
                headline.text(),
                headline.headword(),
                headline.start(),
                form.equals(reading.form()) ? null : form,
                details.get(Detail.IPA),
                details.get(Detail.ETYMOLOGY));
    }

    /** For an entry that no form was asked of. */
    public Heading heading(Lexeme lexeme) {
        Paradigm paradigm = lexeme.paradigm();
        Features own = paradigm.features().with(paradigm.cells().get(0).features());
        return heading(new Proposal(Kind.HEADWORD, lexeme.lemma(), lexeme.lemma(), 0)
                .withGrammar(paradigm.pos(), List.of(own))
                .withLexeme(lexeme)
                .withTable(() -> paradigm.forms(lexeme.lemma())));
    }

    /** The reading's whole table, with the stress that a source gives. */
    public List<Form> forms(Proposal reading) {
        EntryWord word = word(reading);
        return word.table().stream()
                .map(form -> {
                    String stressed = word.spelt(form.form(), form.features());
                    return stressed.equals(form.form()) ? form : new Form(form.form(), form.features(), stressed);
                })
                .toList();
    }

    /** None where the language has no layout for the word. */
    public List<FormTable> tables(Proposal reading) {
        return reading.origin() == null ? layouts.of(word(reading)) : List.of();
    }
}
