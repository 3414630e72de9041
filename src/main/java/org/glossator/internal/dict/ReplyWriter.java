package org.glossator.internal.dict;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Writes status lines and texts so that nothing in a dictionary can pass for protocol (RFC 2229, section 2.4). */
final class ReplyWriter {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private final Writer out;
    private boolean withMime;

    ReplyWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    void useMime() {
        withMime = true;
    }

    void status(int code, String text) throws IOException {
        String line = code + " " + text;
        line(line.substring(0, end(line, CommandReader.LONGEST_LINE)));
    }

    void text(List<String> lines) throws IOException {
        if (withMime) {
            line("Content-Type: text/plain; charset=utf-8");
            line("Content-Transfer-Encoding: 8bit");
        }
        list(lines);
    }

    /** Under MIME a list has an empty header, as dictd's has: clients take any other line for an item. */
    void list(List<String> lines) throws IOException {
        if (withMime) {
            line("");
        }
        for (String whole : lines) {
            String rest = whole;
            do {
                int end = end(rest, CommandReader.LONGEST_LINE - 1);
                line((rest.startsWith(".") ? "." : "") + rest.substring(0, end));
                rest = rest.substring(end);
            } while (!rest.isEmpty());
        }
        line(".");
    }

    void flush() throws IOException {
        out.flush();
    }

    private static int end(String text, int most) {
        return text.offsetByCodePoints(0, Math.min(most, text.codePointCount(0, text.length())));
    }

    private void line(String line) throws IOException {
        out.write(CONTROLS.matcher(line).replaceAll(" "));
        out.write("\r\n");
    }
}
