package org.glossator.internal.tagging.tcf;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.glossator.internal.tagging.Token;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * A document in WebLicht's Text Corpus Format 0.4. Layers are only ever added: one that is there, known or not, stays
 * as it came. To read a file, {@code Tcf.read(file).sentences()}.
 */
public final class Tcf {
    public static final String MEDIA_TYPE = "text/tcf+xml";
    public static final int MOST_BYTES = 32_000_000;

    private static final String DATA = "http://www.dspin.de/data";

    private final Document document;
    private final Layers layers;

    private Tcf(Document document, Element corpus) {
        this.document = document;
        this.layers = new Layers(corpus);
    }

    /** A new document with only its text. */
    public static Tcf of(String language, String text) {
        Document document = TcfXml.empty();
        Element root = document.createElementNS(DATA, "D-Spin");
        root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns", DATA);
        root.setAttribute("version", "0.4");
        root.appendChild(document.createElementNS(DATA + "/metadata", "MetaData"));
        Element corpus = document.createElementNS(Layers.NAMESPACE, "TextCorpus");
        corpus.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns", Layers.NAMESPACE);
        corpus.setAttribute("lang", language);
        root.appendChild(corpus);
        document.appendChild(root);
        Tcf tcf = new Tcf(document, corpus);
        tcf.layers.addLine(corpus, "text").setTextContent(TcfXml.checked(text));
        return tcf;
    }

    /** Whether a text that begins so is TCF. */
    public static boolean begins(String beginning) {
        return beginning.stripLeading().startsWith("<") && beginning.contains("D-Spin");
    }

    public static Tcf read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, null);
        }
    }

    /** Reads a document, in the encoding that it declares unless another is given. */
    public static Tcf read(InputStream in, @Nullable String encoding) throws IOException {
        Document document = TcfXml.parse(in, encoding);
        Element root = document.getDocumentElement();
        if (!DATA.equals(root.getNamespaceURI()) || !"D-Spin".equals(root.getLocalName())) {
            throw Problem.badCall("this is not TCF: its root is not D-Spin in the namespace " + DATA);
        }
        String version = root.getAttribute("version").strip();
        if (!version.equals("0.4")) {
            throw Problem.badCall("the TCF is of version '" + version + "', and only 0.4 is read");
        }
        List<Element> corpora = Layers.children(root, "TextCorpus");
        if (corpora.size() != 1) {
            throw Problem.badCall("the TCF must have one TextCorpus, and has " + corpora.size());
        }
        return new Tcf(document, corpora.get(0));
    }

    /** Empty if the document does not say. */
    public String language() {
        return layers.corpus().getAttribute("lang").strip();
    }

    public @Nullable String text() {
        Element text = layers.find("text");
        return text == null ? null : text.getTextContent();
    }

    public boolean has(String layer) {
        return layers.find(layer) != null;
    }

    /** Every token, in order: none without a layer of tokens, and all as one without a layer of sentences. */
    public List<List<TcfToken>> sentences() {
        return TcfSentences.of(layers);
    }

    /** Adds the tokens of the text. One with a negative start is not in the text, and then none has offsets. */
    public void addTokens(List<Token> tokens) {
        Element layer = layers.addLayer("tokens");
        boolean placed = tokens.stream().allMatch(token -> token.start() >= 0);
        if (placed) {
            layer.setAttribute("charOffsets", "true");
        }
        for (Token token : tokens) {
            Element item = layers.addLine(layer, "token");
            if (placed) {
                item.setAttribute("start", String.valueOf(token.start()));
                item.setAttribute("end", String.valueOf(token.end()));
            }
            item.setTextContent(TcfXml.checked(token.form()));
        }
        nameTokens();
    }

    /** Gives an ID to each token that has none, since other layers can point to it in no other way. */
    public void nameTokens() {
        Supplier<String> fresh = freshIds("t");
        for (Element token : layers.items("tokens", "token")) {
            if (token.getAttribute("ID").isBlank()) {
                token.setAttribute("ID", fresh.get());
            }
        }
    }

    /** Divides the tokens into sentences of these numbers of tokens. */
    public void addSentences(List<Integer> lengths) {
        List<String> ids = layers.items("tokens", "token").stream()
                .map(token -> token.getAttribute("ID"))
                .toList();
        Supplier<String> fresh = freshIds("s");
        Element layer = layers.addLayer("sentences");
        int start = 0;
        for (int length : lengths) {
            Element sentence = layers.addLine(layer, "sentence");
            sentence.setAttribute("ID", fresh.get());
            sentence.setAttribute("tokenIDs", String.join(" ", ids.subList(start, start + length)));
            start += length;
        }
    }

    /** Adds the tokens' tags and features, each unless the document has that layer. */
    public void addTags(List<TcfToken> tokens) {
        if (!has("POStags")) {
            boolean universal = tokens.stream().allMatch(token -> token.xpos() == null);
            addValues("POStags", "tag", tokens, TcfToken::tag).setAttribute("tagset", universal ? "UD" : "unknown");
        }
        if (!has("morphology")) {
            Element layer = layers.addLayer("morphology");
            tokens.stream().filter(token -> !token.features().isEmpty()).forEach(token -> addAnalysis(layer, token));
        }
    }

    /** Adds the tokens' lemmas, unless the document has that layer. */
    public void addLemmas(List<TcfToken> tokens) {
        if (!has("lemmas")) {
            addValues("lemmas", "lemma", tokens, TcfToken::lemma);
        }
    }

    /** Writes the document, declared as UTF-8. */
    public void write(Writer out) throws IOException {
        TcfXml.write(document, out);
    }

    private Element addValues(
            String name, String itemName, List<TcfToken> tokens, Function<TcfToken, @Nullable String> valueOf) {
        Element layer = layers.addLayer(name);
        for (TcfToken token : tokens) {
            String value = valueOf.apply(token);
            if (value != null) {
                Element item = layers.addLine(layer, itemName);
                item.setAttribute("tokenIDs", token.id());
                item.setTextContent(TcfXml.checked(value));
            }
        }
        return layer;
    }

    private void addAnalysis(Element layer, TcfToken token) {
        Element analysis = layers.addLine(layer, "analysis");
        analysis.setAttribute("tokenIDs", token.id());
        Element structure = layers.add(layers.add(analysis, "tag"), "fs");
        token.features().asMap().forEach((name, value) -> {
            Element feature = layers.add(structure, "f");
            feature.setAttribute("name", TcfXml.checked(name));
            feature.setTextContent(TcfXml.checked(value));
        });
    }

    /** IDs that no layer has taken. */
    private Supplier<String> freshIds(String prefix) {
        Set<String> taken = new HashSet<>();
        NodeList all = document.getElementsByTagName("*");
        for (int i = 0, count = all.getLength(); i < count; i++) {
            for (String name : List.of("ID", "id", "xml:id")) {
                taken.add(((Element) all.item(i)).getAttribute(name).strip());
            }
        }
        return Stream.iterate(1, number -> number + 1)
                .map(number -> prefix + number)
                .filter(id -> !taken.contains(id))
                .iterator()::next;
    }
}
