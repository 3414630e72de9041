package org.glossator.internal.formats.wiktextract;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.formats.wiktionary.Definitions;
import org.glossator.internal.formats.wiktionary.Row;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.formats.wiktionary.WordTables;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Transcriptions;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** One line of the file. */
record WiktextractEntry(JsonNode json, RowRules rules) {

    /** Tables mark the stress even of a word that has only one vowel. */
    private static final Pattern SYLLABLES = Pattern.compile("(?iu)[аеёиоуыэюяіїє][^аеёиоуыэюяіїє]*+.");

    private String text() {
        return json.path("word").asText("").strip();
    }

    private @Nullable Pos pos() {
        return GrammarMarks.among(json.path("pos").asText("")).pos();
    }

    private static List<JsonNode> list(JsonNode node, String name) {
        List<JsonNode> items = new ArrayList<>();
        node.path(name).forEach(items::add);
        return items;
    }

    private static List<String> texts(JsonNode node, String name) {
        return list(node, name).stream().map(item -> item.asText("")).toList();
    }

    private static String target(JsonNode sense, String relation) {
        return sense.path(relation).path(0).path("word").asText("").strip();
    }

    /** Some editions say which form it is only in the gloss. */
    private Row asForm(JsonNode sense) {
        Row tagged = Row.of(text(), texts(sense, "tags"));
        if (!tagged.tags().isEmpty()) {
            return tagged;
        }
        Row described = Row.of(
                text(), List.of(String.join(" ", texts(sense, "glosses")).replace(target(sense, "form_of"), " ")));
        return described.features().isEmpty() ? tagged : described;
    }

    private boolean inflects(JsonNode sense) {
        return !target(sense, "form_of").isEmpty()
                && !RowRules.isRelatedWord(asForm(sense), pos())
                && variantOf(sense).isEmpty();
    }

    /** The main spelling, if the sense only points to one. */
    private String variantOf(JsonNode sense) {
        Row row = Row.of(text(), texts(sense, "tags"));
        boolean respells = RowRules.variantLabel(row) != null
                && row.features().only(name -> !name.equals("Style")).isEmpty();
        return target(sense, sense.has("alt_of") || !respells ? "alt_of" : "form_of");
    }

    void fileAsForm(WordTables tables) throws IOException {
        boolean declined = false;
        for (JsonNode sense : list(json, "senses")) {
            if (!inflects(sense)) {
                continue;
            }
            Row row = asForm(sense);
            tables.file(target(sense, "form_of"), pos(), row);
            // A participle has a table of its own, whose cells are forms of the verb too.
            if (!declined && "Part".equals(row.features().get("VerbForm"))) {
                declined = true;
                List<String> shared = row.tags().stream()
                        .filter(tag -> FormTables.features(List.of(tag))
                                        .only(Set.of("VerbForm", "Tense", "Voice")::contains)
                                        .asMap()
                                        .size()
                                == 1)
                        .toList();
                for (Row cell : rows()) {
                    if (!cell.features().isEmpty() && !RowRules.isRelatedWord(cell, Pos.ADJ)) {
                        List<String> tags = Stream.concat(shared.stream(), cell.tags().stream())
                                .toList();
                        tables.file(target(sense, "form_of"), pos(), Row.of(cell.form(), tags));
                    }
                }
            }
        }
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (JsonNode row : list(json, "forms")) {
            String pronoun = row.path("pronouns").path(0).asText("");
            String form = row.path("form").asText("");
            rows.add(Row.of(rules.ofPronoun(pronoun).isEmpty() ? form : pronoun + " " + form, texts(row, "tags")));
        }
        return rows;
    }

    /** A line that is nothing but a form gives no entry. */
    void readInto(WordTables tables) throws IOException {
        List<JsonNode> senses =
                list(json, "senses").stream().filter(sense -> !inflects(sense)).toList();
        if (senses.isEmpty() && !json.path("senses").isEmpty()) {
            return;
        }
        List<Row> rows = rows();
        Optional<Row> head = head(rows);
        List<String> tags = new ArrayList<>(texts(json, "tags"));
        head.filter(row -> row.tags().contains("canonical")).ifPresent(row -> tags.addAll(row.tags()));
        senses.stream().findFirst().ifPresent(first -> tags.addAll(texts(first, "tags")));
        GrammarMarks marks = new GrammarMarks(pos(), FormTables.lexical(pos(), FormTables.features(tags)));
        Definitions definitions = new Definitions(marks);
        senses.stream()
                .filter(sense -> variantOf(sense).isEmpty())
                .forEach(sense -> definitions.add(
                        gloss(sense),
                        texts(sense, "tags").stream().filter(RowRules::isLabel).toList()));
        Entry entry = tables.headword(head.map(Row::form).orElse(text()), marks, definitions.senses());
        String article = article(senses);
        entry = withDetails(article.isEmpty() ? entry : entry.withArticle(article), rows);
        Optional<JsonNode> variant =
                senses.stream().filter(sense -> !variantOf(sense).isEmpty()).findFirst();
        if (variant.isEmpty()) {
            tables.accept(entry, rows);
        } else {
            List<String> own = new ArrayList<>(texts(json, "tags"));
            own.addAll(texts(variant.get(), "tags"));
            String label = Objects.requireNonNullElse(RowRules.variantLabel(Row.of("", own)), "variant of");
            tables.acceptVariant(entry, rows, variantOf(variant.get()), label);
        }
    }

    private Entry withDetails(Entry entry, List<Row> rows) {
        String aspect = entry.features().get("Aspect");
        Set<String> otherAspect = Set.of("Perf".equals(aspect) ? "imperfective" : "perfective");
        return entry.with(
                        Detail.IPA,
                        Transcriptions.leading(list(json, "sounds").stream()
                                .map(sound -> sound.path("ipa").asText(""))))
                .with(Detail.ETYMOLOGY, etymology())
                .with(
                        Detail.AUXILIARY,
                        words(rows, row -> row.tags().contains("auxiliary")).collect(Collectors.joining(", ")))
                .with(
                        Detail.PARTNER,
                        words(rows, row -> aspect != null && row.tags().equals(otherAspect))
                                .findFirst()
                                .orElse(""));
    }

    private Stream<String> words(List<Row> rows, Predicate<Row> wanted) {
        return rows.stream()
                .filter(wanted)
                .map(row -> rules.plain(row.form()))
                .filter(word -> !word.contains(" "))
                .distinct();
    }

    /** The row that has the lemma with its stress: the canonical one, or else its own cell. */
    private Optional<Row> head(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.tags().contains("canonical")
                        || (row.tags().containsAll(List.of("nominative", "singular"))
                                && SYLLABLES.matcher(text()).find()))
                .filter(row -> rules.plain(row.form()).equals(text()))
                .min(Comparator.comparing(row -> !row.tags().contains("canonical")));
    }

    /** A subsense repeats the glosses above it before its own. */
    private static String gloss(JsonNode sense) {
        List<String> glosses = texts(sense, sense.has("raw_glosses") ? "raw_glosses" : "glosses");
        return glosses.isEmpty() ? "" : glosses.get(glosses.size() - 1);
    }

    private String article(List<JsonNode> senses) {
        StringJoiner items = new StringJoiner("</li><li>", "<ol><li>", "</li></ol>").setEmptyValue("");
        for (JsonNode sense : senses) {
            if (!gloss(sense).isEmpty()) {
                items.add(Entities.escape(gloss(sense))
                        + list(sense, "examples").stream()
                                .map(WiktextractEntry::example)
                                .collect(Collectors.joining()));
            }
        }
        return items.toString();
    }

    /** The English edition may put a tree of ancestors, one a line, above the sentences. */
    private String etymology() {
        String text = json.path("etymology_text").asText(String.join(" ", texts(json, "etymology_texts")));
        return text.contains("Etymology tree\n")
                ? text.lines()
                        .dropWhile(line -> !line.endsWith(".") || !line.contains(" "))
                        .collect(Collectors.joining(" "))
                : text;
    }

    private static String example(JsonNode example) {
        String text = example.path("text").asText("");
        String translation = example.path(example.has("translation") ? "translation" : "english")
                .asText("");
        return text.isBlank()
                ? ""
                : "<blockquote>" + Entities.escape(translation.isBlank() ? text : text + " — " + translation)
                        + "</blockquote>";
    }
}
