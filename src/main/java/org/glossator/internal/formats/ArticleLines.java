package org.glossator.internal.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.model.Letters;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** An HTML article as lines of text, less its examples. Labels in italics are put in brackets. */
final class ArticleLines implements NodeFilter {
    private static final Set<String> ASIDES =
            Set.of("blockquote", "details", "script", "style", "sup", "rt", "rp", "table");
    private static final Set<String> ASIDE_CLASSES = Set.of(
            "ex", "example", "examples", "pron", "pronunciation", "phon", "ipa", "transcription", "etym", "etymology");
    private static final Set<String> LABEL_CLASSES = Set.of("pos", "gram", "grammar", "gender", "label");
    private static final Set<String> ITALICS = Set.of("i", "em", "abbr");
    private static final int LONGEST_LABEL = 40;

    private final List<String> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();

    private final String headword;

    private ArticleLines(String headword) {
        this.headword = Letters.withoutStress(headword);
    }

    static List<String> of(String headword, String html) {
        ArticleLines reader = new ArticleLines(headword);
        Element body = Jsoup.parseBodyFragment(html).body();
        dropWikDictDefinitions(body);
        body.filter(reader);
        // A table is most often one of forms, but some dictionaries lay the whole article out in one.
        if (reader.lines.isEmpty()) {
            body.select("td").stream()
                    .map(Element::ownText)
                    .filter(text -> !text.isBlank())
                    .forEach(reader.lines::add);
        }
        return reader.lines;
    }

    /** FreeDict's WikDict articles say what the word means in its own language, and then each translation in a div. */
    private static void dropWikDictDefinitions(Element body) {
        if (body.selectFirst("font.grammar") == null) {
            return;
        }
        Set<Element> defining = new HashSet<>();
        for (Element element : body.select("div, li")) {
            if (element.children().stream().anyMatch(child -> child.nameIs("div") || child.nameIs("ol"))) {
                defining.add(element);
            }
        }
        for (Element element : defining) {
            List<Node> kept = element.childNodes().stream()
                    .filter(child -> child instanceof Element inner
                            && (inner.nameIs("div") || inner.nameIs("ol") || inner.hasClass("grammar")))
                    .toList();
            element.empty().appendChildren(kept);
        }
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode text) {
            line.append(text.text());
        } else if (node instanceof Element element) {
            breakAt(element);
            if (ASIDES.contains(element.normalName())
                    || element.classNames().stream().anyMatch(ASIDE_CLASSES::contains)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            boolean leads = line.length() <= 1 && !element.isBlock() && isSmall(element) && isFollowed(element);
            if (leads
                    && lines.isEmpty()
                    && !headword.isEmpty()
                    && Letters.withoutStress(element.text()).equals(headword)) {
                lines.add(headword);
                return FilterResult.SKIP_ENTIRELY;
            }
            boolean named = element.classNames().stream().anyMatch(LABEL_CLASSES::contains)
                    || (leads && HtmlSenses.label(element.text()) != null);
            if ((named || ITALICS.contains(element.normalName()))
                    && isSmall(element)
                    && (named ? element.text().length() <= LONGEST_LABEL : isLabel(element.text()))) {
                line.append(" (").append(element.text()).append(") ");
                return FilterResult.SKIP_ENTIRELY;
            }
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            breakAt(element);
        }
        return FilterResult.CONTINUE;
    }

    /** Asked first, since the text of each of many nested elements would be gathered from all within it. */
    private static boolean isSmall(Element element) {
        return element.childrenSize() <= 1
                && element.stream().skip(LONGEST_LABEL).findAny().isEmpty();
    }

    /** By more than a comma and a synonym. */
    private static boolean isFollowed(Element element) {
        return element.nextSibling() instanceof TextNode text
                ? text.text().startsWith(" ") && (!text.isBlank() || text.nextSibling() != null)
                : element.nextElementSibling() != null;
    }

    private static boolean isLabel(String text) {
        return text.length() <= LONGEST_LABEL
                && (GrammarMarks.parse(text) != null || (text.endsWith(".") && !text.contains(" ")));
    }

    private void breakAt(Element element) {
        if (element.isBlock() || element.nameIs("br")) {
            if (!line.toString().isBlank()) {
                lines.add(line.toString());
            }
            line.setLength(0);
        }
    }
}
