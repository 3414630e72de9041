package org.glossator.internal.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;

/** Builds a small index from entries written in a test. */
public final class TestIndex {
    private final String language;
    private final List<Entry> entries = new ArrayList<>();

    public TestIndex(String language) {
        this.language = language;
    }

    /** Each cell is {@code form} or {@code form:Name=Value|...}; the first is the lemma. */
    public TestIndex inflected(Pos pos, String features, String... cells) {
        List<Form> forms = new ArrayList<>();
        for (String cell : cells) {
            String[] halves = cell.split(":", 2);
            forms.add(new Form(halves[0], Features.parse(halves.length == 1 ? "" : halves[1])));
        }
        return with(Entry.inflected(forms.get(0).form(), pos, Features.parse(features), forms));
    }

    public TestIndex headword(String lemma, Pos pos, String... glosses) {
        List<Sense> senses = new ArrayList<>();
        for (String gloss : glosses) {
            senses.add(new Sense(gloss, 1.0 / (senses.size() + 1)));
        }
        return with(Entry.headword(lemma, pos, Features.NONE, senses));
    }

    public TestIndex words(String... forms) {
        for (String form : forms) {
            with(Entry.word(form, 0));
        }
        return this;
    }

    /** The count is in a million words. */
    public TestIndex counted(String form, double count) {
        return with(Entry.token(form, count));
    }

    public TestIndex with(Entry entry) {
        entries.add(entry);
        return this;
    }

    /** In memory, so there is nothing to close. */
    public LexiconView build() {
        Source source = new Source(new Source.Credit("test", "Test", null, null, "en"), sink -> {
            for (Entry entry : entries) {
                sink.accept(entry);
            }
        });
        try {
            IndexBuilder.Plan plan = new IndexBuilder.Plan(language, List.of(source), List.of(), null, 0);
            return LexiconView.of(List.of(IndexBuilder.inMemory(plan)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
