package org.glossator.internal.formats.yomitan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.glossator.internal.formats.wiktionary.Definitions;
import org.jsoup.nodes.Entities;

/** A term's definitions as HTML. The JSON parser's limit on nesting bounds the recursion. */
final class StructuredContent {
    private static final Set<String> TAGS = Set.of(
            "ruby", "rt", "rp", "table", "thead", "tbody", "tfoot", "tr", "td", "th", "div", "ol", "ul", "li",
            "details", "summary");

    /** What dictionaries call the parts that are not definitions, in a node's {@code data}. */
    private static final Pattern ASIDE =
            Pattern.compile("example|note|xref|attribution|backlink|preamble|extra-info|forms|synonym|antonym");

    private StructuredContent() {}

    static String html(List<JsonNode> definitions) {
        StringBuilder html = new StringBuilder("<ol>");
        for (JsonNode definition : definitions) {
            html.append("<li>");
            switch (definition.path("type").asText()) {
                case "structured-content" -> append(definition.path("content"), html);
                case "text" -> append(definition.path("text"), html);
                case "image" -> append(definition.path("description"), html);
                default -> append(definition, html);
            }
            html.append("</li>");
        }
        return html.append("</ol>").toString();
    }

    private static void append(JsonNode node, StringBuilder html) {
        if (node.isTextual()) {
            html.append(Entities.escape(node.asText()).replace("\n", "<br>"));
        } else if (node.isArray()) {
            node.forEach(child -> append(child, html));
        } else if (node.path("tag").asText().equals("br")) {
            html.append("<br>");
        } else if (node.has("content")) {
            String tag = tag(node);
            html.append('<').append(tag).append('>');
            append(node.path("content"), html);
            html.append("</").append(tag).append(tag.equals("sup") ? "> " : ">");
        }
    }

    private static String tag(JsonNode node) {
        String tag = node.path("tag").asText();
        JsonNode data = node.path("data");
        String role = data.path("content").asText();
        if (ASIDE.matcher(role).find() && !tag.equals("span")) {
            return "blockquote";
        }
        if (TAGS.contains(tag)) {
            return tag;
        }
        // A badge such as "noun" stands beside the definition, and must not run into it.
        if (data.has("code")
                || role.equals("tag")
                || data.path("class").asText().equals("tag")) {
            return "sup";
        }
        JsonNode style = node.path("style");
        if (style.path("fontStyle").asText().equals("italic")) {
            return "i";
        }
        return style.path("fontWeight").asText().equals("bold") ? "b" : "span";
    }

    /** The dictionaries made from Wiktionary mark their list of senses, and the labels and examples in each item. */
    static void addGlosses(JsonNode node, Definitions into) {
        if (role(node).equals("glosses")) {
            addItems(node.path("content"), into);
        } else if (node.isArray()) {
            node.forEach(child -> addGlosses(child, into));
        } else if (node.has("content")) {
            addGlosses(node.path("content"), into);
        }
    }

    /** The etymology that the dictionaries made from Wiktionary put before the senses; empty if there is none. */
    static String etymology(JsonNode node) {
        if (role(node).equals("Etymology-content")) {
            return node.path("content").asText("");
        }
        for (JsonNode child :
                node.isArray() ? node : node.has("content") ? List.of(node.path("content")) : List.<JsonNode>of()) {
            String found = etymology(child);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return "";
    }

    private static void addItems(JsonNode items, Definitions into) {
        for (JsonNode item : items.isArray() ? items : List.of(items)) {
            StringBuilder text = new StringBuilder();
            List<String> labels = new ArrayList<>();
            List<JsonNode> subsenses = new ArrayList<>();
            gather(item, text, labels, subsenses);
            into.add(text.toString().strip(), labels);
            subsenses.forEach(list -> addItems(list.path("content"), into));
        }
    }

    private static void gather(JsonNode node, StringBuilder text, List<String> labels, List<JsonNode> subsenses) {
        String tag = node.path("tag").asText();
        if (node.isTextual()) {
            text.append(node.asText());
        } else if (node.isArray()) {
            node.forEach(child -> gather(child, text, labels, subsenses));
        } else if (role(node).equals("tag")) {
            labels.add(node.path("title").asText(node.path("content").asText("")));
        } else if (tag.equals("ol") || tag.equals("ul")) {
            subsenses.add(node);
        } else if (node.has("content")
                && !tag.equals("details")
                && !ASIDE.matcher(role(node)).find()) {
            gather(node.path("content"), text, labels, subsenses);
        }
    }

    private static String role(JsonNode node) {
        return node.path("data").path("content").asText();
    }
}
