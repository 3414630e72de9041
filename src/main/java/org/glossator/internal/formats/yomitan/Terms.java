package org.glossator.internal.formats.yomitan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.wiktionary.Definitions;
import org.glossator.internal.formats.wiktionary.Row;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.formats.wiktionary.WordTables;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Transcriptions;
import org.jsoup.nodes.Entities;

/**
 * Turns terms into entries. A term is {@code [text, reading, tags, rules, score, ...]}: in version 1 its definitions
 * follow one by one, and since then they are one list. A definition {@code [lemma, [rules]]} makes the term a form.
 */
final class Terms {
    private static final int DEFINITIONS = 5;
    private static final List<String> OF_VERBS = List.of("Tense", "Mood", "VerbForm");

    @FunctionalInterface
    interface LemmaHandler {
        void accept(JsonNode term, List<JsonNode> definitions) throws IOException;
    }

    private Terms() {}

    /** Twice through the banks, since a form may come before or after its lemma. */
    static void read(Banks banks, RowRules rules, EntrySink sink) throws IOException {
        try (WordTables tables = new WordTables(rules, sink)) {
            banks.terms((place, term) -> fileForms(term, tables));
            lemmas(
                    banks,
                    sink,
                    (term, definitions) -> tables.accept(entry(term, definitions, rules, tables), List.of()));
            tables.finish();
        }
        banks.metaTerms((place, term) -> pronounce(term, sink));
    }

    /** A term's meta entry is {@code [text, kind, data]}; the other kinds are frequencies and pitch accents. */
    private static void pronounce(JsonNode term, EntrySink sink) throws IOException {
        String ipa = Transcriptions.leading(term.path(2).path("transcriptions").findValuesAsText("ipa").stream());
        if (term.path(1).asText("").equals("ipa") && !ipa.isEmpty()) {
            sink.accept(Entry.word(term.path(0).asText("").strip(), 0).with(Detail.IPA, ipa));
        }
    }

    /** Hands over the terms that are more than forms, and reports the damaged ones. */
    static void lemmas(Banks banks, EntrySink sink, LemmaHandler handler) throws IOException {
        banks.terms((place, term) -> {
            if (!isWhole(term)) {
                sink.skipped(place, "expected a term, a reading, tags, rules, a score and definitions");
                return;
            }
            List<JsonNode> all = definitions(term);
            List<JsonNode> own = all.stream().filter(one -> !one.isArray()).toList();
            if (!own.isEmpty() || all.isEmpty()) {
                handler.accept(term, own);
            }
        });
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

    static List<JsonNode> pointers(JsonNode term) {
        return isWhole(term)
                ? definitions(term).stream()
                        .filter(one -> !one.path(0).asText("").isBlank())
                        .toList()
                : List.of();
    }

    static List<String> rules(JsonNode pointer) {
        List<String> rules = new ArrayList<>();
        pointer.path(1).forEach(rule -> rules.add(rule.asText("")));
        return rules;
    }

    /** The reading, where it is the term with its stress. */
    static String headword(JsonNode term) {
        String text = term.path(0).asText("").strip();
        String reading = term.path(1).asText("").strip();
        return Letters.withoutStress(reading).equals(text) ? reading : text;
    }

    private static void fileForms(JsonNode term, WordTables tables) throws IOException {
        for (JsonNode pointer : pointers(term)) {
            Row row = Row.of(headword(term), rules(pointer));
            Features features = row.features();
            boolean verbal = OF_VERBS.stream().anyMatch(name -> features.get(name) != null);
            tables.file(
                    pointer.path(0).asText(""),
                    verbal
                            ? Pos.VERB
                            : GrammarMarks.among(term.path(3).asText("")).pos(),
                    row);
        }
    }

    private static Entry entry(JsonNode term, List<JsonNode> definitions, RowRules rules, WordTables tables) {
        String text = term.path(0).asText("").strip();
        String reading = term.path(1).asText("").strip();
        String headword = rules.plain(reading).equals(text) ? reading : text;
        GrammarMarks marks =
                GrammarMarks.among(term.path(2).asText("") + " " + term.path(3).asText(""));
        String list = StructuredContent.html(definitions);
        Definitions listed = new Definitions(marks);
        definitions.forEach(definition -> StructuredContent.addGlosses(definition, listed));
        HtmlSenses found =
                listed.senses().isEmpty() ? HtmlSenses.ofHtml("", list, marks) : new HtmlSenses(marks, listed.senses());
        String sound = reading.isEmpty() || reading.equals(headword) ? "" : "<p>[" + Entities.escape(reading) + "]</p>";
        return tables.headword(headword, found.marks(), found.senses())
                .withArticle(sound + list)
                .with(
                        Detail.ETYMOLOGY,
                        definitions.stream()
                                .map(StructuredContent::etymology)
                                .filter(told -> !told.isEmpty())
                                .findFirst()
                                .orElse(""));
    }
}
