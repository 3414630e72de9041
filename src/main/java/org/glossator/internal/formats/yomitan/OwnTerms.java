package org.glossator.internal.formats.yomitan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.SenseText;

/** Reads our own export back as it was written. A form has its lemma's sequence number, or the negative of it. */
final class OwnTerms {
    private static final int SEQUENCE = 6;

    private OwnTerms() {}

    static void read(Banks banks, EntrySink sink) throws IOException {
        try (Spool forms = new Spool()) {
            banks.terms((place, term) -> fileForms(term, forms));
            Terms.lemmas(banks, sink, (term, definitions) -> {
                String tags = term.path(2).asText("");
                // Older exports gave a word with no gloss its grammar in brackets.
                List<Sense> senses = SenseText.parse(definitions.stream()
                        .filter(JsonNode::isTextual)
                        .map(item -> item.asText(""))
                        .filter(text -> !text.replace(",", "").equals("(" + tags + ")"))
                        .toList());
                Entry entry = new HtmlSenses(GrammarMarks.among(tags), senses).entry(Terms.headword(term));
                sink.accept(withForms(entry, forms.take(key(term, entry.lemma()))));
            });
            // A word with no gloss has no term, and its forms carry its grammar.
            for (String key : forms.left()) {
                List<String> texts = forms.take(key);
                GrammarMarks marks = GrammarMarks.among(texts.get(0).split("\t", 2)[0]);
                sink.accept(withForms(new HtmlSenses(marks, List.of()).entry(key.split("\t", 2)[1]), texts));
            }
        }
    }

    private static void fileForms(JsonNode term, Spool forms) throws IOException {
        for (JsonNode pointer : Terms.pointers(term)) {
            String form = FormTables.packed(term.path(0).asText(""), FormTables.features(Terms.rules(pointer)));
            String lemma = Letters.withoutStress(pointer.path(0).asText("").strip());
            forms.add(key(term, lemma), term.path(2).asText("").replace('\t', ' ') + "\t" + form);
        }
    }

    private static String key(JsonNode term, String lemma) {
        return term.path(SEQUENCE).asText("").replaceAll("\\D", "") + "\t" + lemma;
    }

    private static Entry withForms(Entry entry, List<String> texts) {
        return FormTables.with(
                entry,
                FormTables.unpacked(
                        texts.stream().map(text -> text.split("\t", 2)[1]).toList()));
    }
}
