package org.glossator.internal.formats.yomitan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.SenseText;
import org.jsoup.nodes.Entities;

/**
 * Turns terms into entries. A term is {@code [text, reading, tags, rules, score, ...]}: in version 1 its definitions
 * follow one by one, and since then they are one list. A definition {@code [lemma, [rules]]} makes the term a form.
 */
final class Terms {
    private static final int DEFINITIONS = 5;
    private static final int SEQUENCE = 6;
    private static final String VERB = "verb";
    private static final List<String> OF_VERBS = List.of("Tense", "Mood", "VerbForm");

    private final boolean ownExport;
    private final Spool forms;

    Terms(JsonNode index, Spool forms) {
        this.ownExport = index.path("attribution").asText("").startsWith(FileFormat.EXPORT_SIGNATURE);
        this.forms = forms;
    }

    /** Twice through the banks, since a form may come before or after its lemma. */
    void read(Banks banks, EntrySink sink) throws IOException {
        banks.terms((place, term) -> fileForms(term));
        banks.terms((place, term) -> {
            if (isWhole(term)) {
                accept(term, sink);
            } else {
                sink.skipped(place, "expected a term, a reading, tags, rules, a score and definitions");
            }
        });
        for (String key : forms.left()) {
            String[] halves = key.split("\t", 2);
            Entry entry = Entry.headword(halves[1], halves[0].equals(VERB) ? Pos.VERB : null, Features.NONE, List.of());
            sink.accept(FormTables.with(entry, FormTables.unpacked(forms.take(key))));
        }
    }

    private static boolean isWhole(JsonNode term) {
        return term.isArray()
                && term.size() >= DEFINITIONS
                && term.path(0).isTextual()
                && !term.path(0).asText("").isBlank();
    }

    private static List<JsonNode> definitions(JsonNode term) {
        boolean listed = term.path(DEFINITIONS).isArray();
        List<JsonNode> all = new ArrayList<>();
        (listed ? term.path(DEFINITIONS) : term).forEach(all::add);
        return listed ? all : all.subList(DEFINITIONS, all.size());
    }

    private void fileForms(JsonNode term) throws IOException {
        for (JsonNode pointer : isWhole(term) ? definitions(term) : List.<JsonNode>of()) {
            String lemma = Letters.withoutStress(pointer.path(0).asText("").strip());
            if (!lemma.isEmpty()) {
                List<String> rules = new ArrayList<>();
                pointer.path(1).forEach(rule -> rules.add(rule.asText("")));
                Features features = FormTables.features(rules);
                boolean verbal = OF_VERBS.stream().anyMatch(name -> features.get(name) != null);
                forms.add(
                        key(term, lemma, verbal), FormTables.packed(term.path(0).asText(""), features));
            }
        }
    }

    /** Only our own sequence numbers are known to join a form to its homonym; elsewhere a tense tells of a verb. */
    private String key(JsonNode term, String lemma, boolean verbal) {
        String kind = verbal ? VERB : "";
        return (ownExport ? term.path(SEQUENCE).asText("") : kind) + "\t" + lemma;
    }

    private void accept(JsonNode term, EntrySink sink) throws IOException {
        List<JsonNode> all = definitions(term);
        List<JsonNode> definitions = all.stream().filter(one -> !one.isArray()).toList();
        if (definitions.isEmpty() && !all.isEmpty()) {
            return;
        }
        String text = term.path(0).asText("").strip();
        String reading = term.path(1).asText("").strip();
        String headword = Letters.withoutStress(reading).equals(text) ? reading : text;
        String tags = term.path(2).asText("");
        GrammarMarks marks = GrammarMarks.among(tags + " " + term.path(3).asText(""));
        Entry entry;
        if (ownExport) {
            entry = new HtmlSenses(marks, exportedSenses(definitions, tags)).entry(headword);
        } else {
            String list = StructuredContent.html(definitions);
            HtmlSenses found = HtmlSenses.ofHtml("", list, marks);
            String sound =
                    reading.isEmpty() || reading.equals(headword) ? "" : "<p>[" + Entities.escape(reading) + "]</p>";
            entry = found.entry(headword).withArticle(sound + list);
        }
        List<String> own = new ArrayList<>(forms.take(key(term, entry.lemma(), false)));
        if (entry.pos() == null || entry.pos() == Pos.VERB) {
            own.addAll(forms.take(key(term, entry.lemma(), true)));
        }
        sink.accept(FormTables.with(entry, FormTables.unpacked(own)));
    }

    /** A word with no gloss is exported with its grammar in brackets. */
    private static List<Sense> exportedSenses(List<JsonNode> definitions, String tags) {
        return SenseText.parse(definitions.stream()
                .map(item -> item.asText(""))
                .filter(text -> !text.replace(",", "").equals("(" + tags + ")"))
                .toList());
    }
}
