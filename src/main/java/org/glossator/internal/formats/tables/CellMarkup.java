package org.glossator.internal.formats.tables;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The HTML and the sound tags that flashcard programs leave in a cell. */
final class CellMarkup {
    /** Only tags that such programs write: in "Kilometer &lt;km&gt;" the brackets are text. */
    private static final Pattern HTML = Pattern.compile(
            "(?i)</(?:b|i|u|em|strong|span|font|div|p|a|su[bp]|li|[ou]l|ruby)>"
                    + "|<(?:br|hr) ?/?>|<img\\s|&(?:nbsp|amp|lt|gt|quot|apos|[aou]uml|szlig|#\\d{1,6}|#x\\p{XDigit}{1,5});");

    /** The marks of a dictionary's article, as against a card's few lines. */
    private static final Pattern ARTICLE = Pattern.compile("(?i)<(?:ol|ul|table)[ >]|<\\w+ class=");

    private static final Pattern SOUND = Pattern.compile("\\[sound:[^\\[\\]]*+]");
    private static final Pattern CLOZE = Pattern.compile("\\{\\{c\\d{1,3}::([^{}:]*+)(?:::[^{}]*+)?}}");
    private static final Pattern UNSEEN = Pattern.compile("[\\u200b\\u00ad\\ufeff]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private CellMarkup() {}

    static boolean isArticle(String cell) {
        return HTML.matcher(cell).find() && ARTICLE.matcher(cell).find();
    }

    static String withoutSounds(String cell) {
        return SOUND.matcher(cell).replaceAll(" ");
    }

    /** The cell's text, a line for each that its HTML makes. */
    static List<String> lines(String cell) {
        String text = CLOZE.matcher(withoutSounds(cell)).replaceAll("$1");
        if (!HTML.matcher(text).find()) {
            String line = text.equals(cell) ? UNSEEN.matcher(text).replaceAll("") : tidy(text);
            return line.isEmpty() ? List.of() : List.of(line);
        }
        Element body = Jsoup.parseBodyFragment(text).body();
        body.select("script, style, rt").remove();
        StringBuilder plain = new StringBuilder();
        body.traverse((node, depth) -> {
            Node before = node.previousSibling();
            plain.append(breaks(node) || (before != null && breaks(before)) ? "\n" : "");
            plain.append(node instanceof TextNode words ? words.text() : "");
        });
        return plain.toString()
                .lines()
                .map(CellMarkup::tidy)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static boolean breaks(Node node) {
        return node instanceof Element element && (element.nameIs("br") || element.isBlock());
    }

    static String tidy(String text) {
        return SPACES.matcher(UNSEEN.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }
}
