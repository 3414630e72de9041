package org.glossator.internal.formats.stardict;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.model.Entry;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;

/**
 * The typed fields of an article. A small letter is text that ends with a zero byte, and a capital is data after its
 * length. Under {@code sametypesequence} the letters are left out, and so is the last field's zero or length.
 *
 * @param local of the fields of type {@code l}, whose encoding the file does not state
 */
record Fields(String sequence, Charset local) {
    private static final Pattern XDXF_KEY = Pattern.compile("<k>([^<]{1,200})</k>");
    private static final Map<String, String> XDXF_TAGS =
            Map.of("ex", "blockquote", "def", "div", "abr", "i", "abbr", "i", "gr", "i", "pos", "i");

    Entry entry(String headword, ByteBuffer data) throws CharacterCodingException {
        String html = article(data);
        Entry entry = HtmlSenses.ofHtml(headword, html).entry(headword);
        return html.isEmpty() ? entry : entry.withArticle(html);
    }

    /** The key that an XDXF article names, or else the text with which the article begins. */
    String firstLine(ByteBuffer data) throws CharacterCodingException {
        Matcher key = XDXF_KEY.matcher(UTF_8.decode(data.duplicate()));
        return key.find()
                ? key.group(1)
                : Jsoup.parseBodyFragment(article(data)).body().text();
    }

    private String article(ByteBuffer data) throws CharacterCodingException {
        StringJoiner article = new StringJoiner("<br>");
        for (int i = 0; sequence.isEmpty() ? data.hasRemaining() : i < sequence.length(); i++) {
            char type = sequence.isEmpty() ? (char) data.get() : sequence.charAt(i);
            boolean last = i == sequence.length() - 1;
            if (Character.isUpperCase(type)) {
                slice(data, last ? data.remaining() : data.getInt());
            } else {
                String html = html(type, decoded(text(data), type == 'l' ? local : UTF_8));
                if (!html.isBlank()) {
                    article.add(html);
                }
            }
        }
        return article.toString();
    }

    static String decoded(ByteBuffer bytes, Charset charset) throws CharacterCodingException {
        return charset.newDecoder().decode(bytes).toString();
    }

    private static ByteBuffer text(ByteBuffer data) {
        int length = 0;
        while (length < data.remaining() && data.get(data.position() + length) != 0) {
            length++;
        }
        ByteBuffer text = slice(data, length);
        slice(data, Math.min(1, data.remaining()));
        return text;
    }

    private static ByteBuffer slice(ByteBuffer data, int length) {
        if (length < 0 || length > data.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer slice = data.slice(data.position(), length);
        data.position(data.position() + length);
        return slice;
    }

    private static String html(char type, String text) {
        return switch (type) {
            case 'h' -> text;
            case 'g' -> text.strip().replace("\n", "<br>");
            case 'x' -> fromXdxf(text);
            case 't', 'y' -> text.isBlank() ? "" : "[" + Entities.escape(text) + "]";
            case 'k', 'n' -> fromXml(text);
            case 'r' -> "";
            default -> HtmlSenses.asHtml(text);
        };
    }

    private static String fromXdxf(String text) {
        Element body = Jsoup.parse(text.strip().replace("\n", "<br/>"), Parser.xmlParser());
        body.select("k, rref").remove();
        // In HTML this name is a table's row.
        body.select("tr")
                .forEach(sound -> sound.tagName("span").prependText("[").appendText("]"));
        body.select("kref").forEach(link -> link.tagName("a").attr("href", "bword://" + link.text()));
        body.select("co").forEach(comment -> comment.tagName("i"));
        XDXF_TAGS.forEach((name, html) -> body.select(name).tagName(html));
        return body.html().replaceFirst("^(?:<br ?/>)++", "");
    }

    /** PowerWord's and WordNet's own XML: the text of each element is a line. */
    private static String fromXml(String text) {
        return Jsoup.parse(text, Parser.xmlParser()).select(":not(type)").stream()
                .map(Element::ownText)
                .filter(line -> !line.isBlank())
                .map(Entities::escape)
                .collect(Collectors.joining("<br>"));
    }
}
