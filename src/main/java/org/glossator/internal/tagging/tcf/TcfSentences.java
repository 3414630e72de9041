package org.glossator.internal.tagging.tcf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.model.Features;
import org.glossator.internal.util.Problem;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Joins the stand-off layers into sentences of tokens. */
final class TcfSentences {
    private final Layers layers;
    private final Set<String> ids = new HashSet<>();

    private TcfSentences(Layers layers) {
        this.layers = layers;
    }

    static List<List<TcfToken>> of(Layers layers) {
        return new TcfSentences(layers).read();
    }

    private List<List<TcfToken>> read() {
        List<Element> tokens = layers.items("tokens", "token");
        tokens.forEach(this::check);
        Map<String, Element> sentenceOf = byToken("sentences", "sentence");
        Map<String, Element> tags = byToken("POStags", "tag");
        Map<String, Element> lemmas = byToken("lemmas", "lemma");
        Map<String, Element> analyses = byToken("morphology", "analysis");
        List<List<TcfToken>> sentences = new ArrayList<>();
        Element current = null;
        for (Element token : tokens) {
            String id = token.getAttribute("ID").strip();
            // A run of tokens that no sentence claims is a sentence too.
            Element sentence = sentenceOf.getOrDefault(id, layers.corpus());
            if (!sentence.equals(current)) {
                sentences.add(new ArrayList<>());
                current = sentence;
            }
            Element tag = tags.get(id);
            Element lemma = lemmas.get(id);
            Element analysis = analyses.get(id);
            sentences
                    .get(sentences.size() - 1)
                    .add(new TcfToken(
                            id,
                            text(token),
                            tag == null || text(tag).isEmpty() ? null : text(tag),
                            lemma == null || text(lemma).isEmpty() ? null : text(lemma),
                            analysis == null ? Features.NONE : features(analysis)));
        }
        return sentences;
    }

    private void check(Element token) {
        String id = token.getAttribute("ID").strip();
        if (!id.isEmpty() && !ids.add(id)) {
            throw Problem.badCall("the TCF has two tokens with the ID '" + id + "'");
        }
        if (text(token).isEmpty()) {
            throw Problem.badCall("the TCF has an empty token" + (id.isEmpty() ? "" : ", '" + id + "'"));
        }
    }

    private Map<String, Element> byToken(String layer, String name) {
        Map<String, Element> items = new HashMap<>();
        for (Element item : layers.items(layer, name)) {
            for (String id : Layers.tokenIds(item)) {
                if (!ids.contains(id)) {
                    throw Problem.badCall("the TCF layer '" + layer + "' names '" + id + "', which is no token's ID");
                }
                items.putIfAbsent(id, item);
            }
        }
        return items;
    }

    /** Nested feature structures are flattened. */
    private static Features features(Element analysis) {
        Map<String, String> values = new HashMap<>();
        NodeList all = analysis.getElementsByTagNameNS(Layers.NAMESPACE, "f");
        for (int i = 0, count = all.getLength(); i < count; i++) {
            Element feature = (Element) all.item(i);
            String name = feature.getAttribute("name");
            if (Layers.children(feature, "fs").isEmpty()
                    && !name.isEmpty()
                    && !text(feature).isEmpty()) {
                values.putIfAbsent(name, text(feature));
            }
        }
        return Features.of(values);
    }

    /** On one line, as the other formats need it. */
    private static String text(Element element) {
        return element.getTextContent()
                .strip()
                .replace('\t', ' ')
                .replace('\n', ' ')
                .replace('\r', ' ');
    }
}
