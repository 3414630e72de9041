package org.glossator.internal.formats.mdict;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.HtmlSenses;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** The XML tag with which the file begins. Its makers do not always escape their text, so no XML parser reads it. */
record MdictHeader(Map<String, String> values) {
    private static final String TAG = "<Dictionary";
    private static final Pattern ATTRIBUTE = Pattern.compile("\\b(\\w{1,40})=\"([^\"]*+)\"");
    private static final Pattern STYLE = Pattern.compile("`(\\d{1,3})`");
    private static final int NEEDS_KEY = 1;
    private static final int SCRAMBLED = 2;

    static boolean isIn(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(Integer.BYTES + 2 * TAG.length());
            return new String(start, UTF_16LE).endsWith(TAG) && start[0] == 0;
        }
    }

    static MdictHeader read(Input in) throws IOException {
        byte[] text = in.take(in.take(Integer.BYTES).getInt()).array();
        if (Input.checksum(text) != Integer.reverseBytes(in.take(Integer.BYTES).getInt())) {
            throw in.damaged("its header's checksum is wrong");
        }
        Map<String, String> values = new HashMap<>();
        ATTRIBUTE
                .matcher(new String(text, UTF_16LE))
                .results()
                .forEach(found -> values.putIfAbsent(found.group(1), Parser.unescapeEntities(found.group(2), true)));
        MdictHeader header = new MdictHeader(values);
        if (!header.get("GeneratedByEngineVersion").matches("[12]\\.\\d+")) {
            throw in.fault("is not of MDict's version 1.2 or 2.0; convert it to StarDict with PyGlossary");
        }
        if ((header.encryption() & NEEDS_KEY) != 0) {
            throw in.fault(
                    "is encrypted and needs a registration key; ask its publisher for a copy that is not locked");
        }
        return header;
    }

    private String get(String name) {
        return values.getOrDefault(name, "");
    }

    private int encryption() {
        String value = get("Encrypted");
        return value.equals("Yes") ? NEEDS_KEY : value.matches("\\d") ? Integer.parseInt(value) : 0;
    }

    boolean isScrambled() {
        return (encryption() & SCRAMBLED) != 0;
    }

    /** Version 2 has numbers of eight bytes where version 1 has four. */
    boolean isWide() {
        return get("GeneratedByEngineVersion").startsWith("2");
    }

    /** MdxBuilder leaves its own prompt in the field. */
    @Nullable
    String title() {
        return get("Title").startsWith("Title (No HTML") ? null : get("Title");
    }

    Charset charset(Input in) {
        String name = get("Encoding").toUpperCase(Locale.ROOT);
        try {
            return switch (name) {
                case "" -> UTF_8;
                case "UTF-16", "UTF16" -> UTF_16LE;
                case "GBK", "GB2312" -> Charset.forName("GB18030");
                default -> Charset.forName(name);
            };
        } catch (IllegalArgumentException e) {
            throw in.damaged("it names an unknown encoding");
        }
    }

    /** Makes HTML of a record. In a compact file, `1` opens a style of the header's and ends the one before. */
    UnaryOperator<String> toHtml() {
        List<String> sheet = get("StyleSheet").lines().toList();
        Map<String, List<String>> styles = new HashMap<>();
        for (int at = 0; at + 1 < sheet.size(); at += 3) {
            styles.put(
                    sheet.get(at).strip(), List.of(sheet.get(at + 1), at + 2 < sheet.size() ? sheet.get(at + 2) : ""));
        }
        return text -> {
            String html = get("Format").equalsIgnoreCase("Text") ? HtmlSenses.asHtml(text) : text.strip();
            return styles.isEmpty() ? html : styled(html, styles);
        };
    }

    private static String styled(String text, Map<String, List<String>> styles) {
        StringBuilder html = new StringBuilder();
        Matcher mark = STYLE.matcher(text);
        String end = "";
        while (html.length() <= MdictReader.LONGEST_ARTICLE && mark.find()) {
            List<String> style = styles.getOrDefault(mark.group(1), List.of("", ""));
            mark.appendReplacement(html, Matcher.quoteReplacement(end + style.get(0)));
            end = style.get(1);
        }
        return mark.appendTail(html).append(end).toString();
    }
}
