package org.glossator.internal.formats.markup;

import java.util.Set;

/** Lays a TEI entry out as HTML. TEI has no punctuation between its elements, so this supplies it. */
final class TeiArticle {
    private static final Set<String> LISTED = Set.of("orth", "quote", "tr", "form", "ref");
    private static final Set<String> INLINE = Set.of("hi", "emph", "oRef", "oVar");

    private TeiArticle() {}

    static String html(Node entry) {
        return Card.tidy(content(entry));
    }

    private static String content(Node parent) {
        StringBuilder html = new StringBuilder();
        String previous = "";
        for (Node child : parent.children()) {
            if (child.isText()) {
                html.append(Card.escaped(child.characters()));
                previous = child.characters().isBlank() ? previous : "text";
                continue;
            }
            String kind = TeiEntry.isTranslation(child) ? "quote" : child.name();
            if (previous.equals("sense") != kind.equals("sense")) {
                html.append(kind.equals("sense") ? "<ol>" : "</ol>");
            }
            if (kind.equals(previous) && LISTED.contains(kind)) {
                html.setLength(Card.endOfText(html));
                html.append(isExample(parent) && TeiEntry.isTranslation(child) ? " — " : ", ");
            } else if (!previous.isEmpty() && !previous.equals("text") && !INLINE.contains(kind)) {
                html.append(" ");
            }
            html.append(element(child));
            previous = kind;
        }
        return html.append(previous.equals("sense") ? "</ol>" : "").toString().strip();
    }

    private static String element(Node node) {
        String inner = content(node);
        if (isExample(node)) {
            return "<blockquote>" + inner + "</blockquote>";
        }
        return switch (node.name()) {
            case "orth" -> "<b>" + inner + "</b>";
            case "pron" -> "[" + inner + "]";
            case "sense" -> "<li>" + inner + "</li>";
            case "hom", "re", "entry", "etym", "xr" -> "<div>" + inner + "</div>";
            case "usg", "note" -> "<i>(" + inner + ")</i>";
            case "hi", "emph", "lbl" -> "<i>" + inner + "</i>";
            case "ref" -> "<u>" + inner + "</u>";
            case "oRef" -> inner.isEmpty() ? "~" : inner;
            case "lb" -> "<br>";
            default -> TeiGrammar.isProperty(node) ? "<i>" + inner + "</i>" : inner;
        };
    }

    private static boolean isExample(Node node) {
        return node.name().equals("eg") || (node.name().equals("cit") && !TeiEntry.isTranslation(node));
    }
}
