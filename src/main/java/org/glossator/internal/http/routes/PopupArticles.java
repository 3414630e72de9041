package org.glossator.internal.http.routes;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glossator.internal.model.Article;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The dictionaries' own articles, which the index has sanitised, each folded under its source's title. */
final class PopupArticles {
    private PopupArticles() {}

    static void write(List<Article> articles, Map<String, String> titles, Markup page) {
        for (String source : articles.stream().map(Article::source).distinct().toList()) {
            page.open("details", "class", "dictionary-article").element("summary", titles.getOrDefault(source, source));
            for (Article article : articles) {
                if (article.source().equals(source)) {
                    page.open("div", "class", "dictionary-text");
                    copyContent(Jsoup.parseBodyFragment(article.html()).body(), page);
                    page.close();
                }
            }
            page.close();
        }
    }

    /** Node by node, so that an article cannot close an element of the page. */
    private static void copyContent(Element parent, Markup page) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                page.text(text.getWholeText());
            } else if (node instanceof Element element && element.tag().isEmpty()) {
                page.empty(element.normalName());
            } else if (node instanceof Element element) {
                page.open(element.normalName(), spans(element));
                copyContent(element, page);
                page.close();
            }
        }
    }

    private static String[] spans(Element element) {
        return Stream.of("colspan", "rowspan")
                .filter(element::hasAttr)
                .flatMap(name -> Stream.of(name, element.attr(name)))
                .toArray(String[]::new);
    }
}
