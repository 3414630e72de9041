package org.glossator.internal.formats.wiktextract;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** One line of the file. */
record WiktextractEntry(JsonNode json) {
    /** Rows of {@code forms} that are notes on the table, or other words. */
    private static final Set<String> NOT_FORMS = Set.of(
            "table-tags",
            "inflection-template",
            "class",
            "romanization",
            "transliteration",
            "canonical",
            "auxiliary",
            "multiword-construction",
            "diminutive",
            "augmentative",
            "abbreviation",
            "relational",
            "noun-from-verb",
            "abstract-noun",
            "alternative");

    private static final Set<String> ASPECTS = Set.of("perfective", "imperfective");
    private static final Set<String> GENDERS = Set.of("masculine", "feminine", "neuter");

    private String text() {
        return json.path("word").asText("").strip();
    }

    private static @Nullable Pos pos(String name) {
        return GrammarMarks.among(name).pos();
    }

    private String key(String lemma) {
        return json.path("pos").asText("").replace('\t', ' ') + "\t" + Letters.withoutStress(lemma.strip());
    }

    private static List<JsonNode> list(JsonNode node, String name) {
        List<JsonNode> items = new ArrayList<>();
        node.path(name).forEach(items::add);
        return items;
    }

    private static List<String> texts(JsonNode node, String name) {
        return list(node, name).stream().map(item -> item.asText("")).toList();
    }

    /** A diminutive or a "female equivalent" is also filed as a form, but is a word of its own. */
    private boolean inflects(JsonNode sense) {
        return !sense.path("form_of").path(0).path("word").asText("").isBlank()
                && !isAnotherWord(texts(sense, "tags"))
                && !texts(sense, "tags").contains("agent");
    }

    private boolean isAnotherWord(List<String> tags) {
        List<String> own = tags.stream().filter(tag -> !tag.equals("form-of")).toList();
        boolean counterpart =
                ASPECTS.containsAll(own) || (json.path("pos").asText("").equals("noun") && GENDERS.containsAll(own));
        return own.stream().anyMatch(NOT_FORMS::contains) || (counterpart && !own.isEmpty());
    }

    boolean isMereForm() {
        List<JsonNode> senses = list(json, "senses");
        return !senses.isEmpty() && senses.stream().allMatch(this::inflects);
    }

    void fileAsForm(Spool forms) throws IOException {
        for (JsonNode sense : list(json, "senses")) {
            if (inflects(sense)) {
                forms.add(
                        key(sense.path("form_of").path(0).path("word").asText("")),
                        FormTables.packed(text(), FormTables.features(texts(sense, "tags"))));
            }
        }
    }

    /** A lemma that the file knows only through its forms. */
    static Entry unlisted(String key, Spool forms) throws IOException {
        String[] halves = key.split("\t", 2);
        return FormTables.with(
                Entry.headword(halves[1], pos(halves[0]), Features.NONE, List.of()),
                FormTables.unpacked(forms.take(key)));
    }

    Entry entry(Spool forms) throws IOException {
        List<JsonNode> senses =
                list(json, "senses").stream().filter(sense -> !inflects(sense)).toList();
        String written = text();
        List<String> tags = new ArrayList<>(texts(json, "tags"));
        for (JsonNode form : list(json, "forms")) {
            if (texts(form, "tags").contains("canonical")
                    && Letters.withoutStress(form.path("form").asText("")).equals(text())) {
                written = form.path("form").asText("");
                tags.addAll(texts(form, "tags"));
            }
        }
        senses.stream().findFirst().ifPresent(first -> tags.addAll(texts(first, "tags")));
        Pos pos = pos(json.path("pos").asText(""));
        GrammarMarks marks = new GrammarMarks(pos, FormTables.lexical(pos, FormTables.features(tags)));
        String article = article(senses);
        Entry entry =
                new HtmlSenses(marks, HtmlSenses.ofHtml("", article, marks).senses()).entry(written);
        return FormTables.with(article.isEmpty() ? entry : entry.withArticle(article), table(forms));
    }

    private List<Form> table(Spool forms) throws IOException {
        List<Form> table = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (JsonNode row : list(json, "forms")) {
            String form = row.path("form").asText("").strip();
            List<String> tags = texts(row, "tags");
            // "More big" and "will go" are phrases, and a dash is an empty cell.
            boolean phrase = form.contains(" ") && !text().contains(" ");
            if (!phrase && form.codePoints().anyMatch(Character::isLetter) && !isAnotherWord(tags)) {
                table.add(new Form(form, FormTables.features(tags)));
                listed.add(Letters.withoutStress(form));
            }
        }
        FormTables.unpacked(forms.take(key(text()))).stream()
                .filter(form -> !listed.contains(form.form()))
                .forEach(table::add);
        return table;
    }

    private static String article(List<JsonNode> senses) {
        StringJoiner html = new StringJoiner("</li><li>", "<ol><li>", "</li></ol>").setEmptyValue("");
        for (JsonNode sense : senses) {
            List<String> glosses = texts(sense, sense.has("raw_glosses") ? "raw_glosses" : "glosses");
            if (!glosses.isEmpty()) {
                // A subsense repeats the glosses above it before its own.
                html.add(Entities.escape(glosses.get(glosses.size() - 1))
                        + list(sense, "examples").stream().map(WiktextractEntry::example).collect(Collectors.joining()));
            }
        }
        return html.toString();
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
