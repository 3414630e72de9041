package org.glossator.internal.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.util.Problem;

/** Streams a user's text file, packed with gzip or not, in whatever encoding and with whatever line ends it has. */
public final class TextLines {
    /** In characters; it bounds the memory that a file with no line ends can take. */
    public static final int LONGEST_LINE = 1_000_000;

    private static final Pattern QUOTED_CELL = Pattern.compile("(?<![^\\t,;])\"((?:[^\"\\t]++|\"\")*+)\"(?![^\\t,;])");
    private static final int BUFFER = 1 << 14;

    /** Takes each line, blank ones too, without its line end; the first is number 1. */
    @FunctionalInterface
    public interface Handler {
        void accept(int number, String line) throws IOException;
    }

    private TextLines() {}

    /** The text with no byte-order mark, and a line feed for every line end. A bad byte is a {@link Problem}. */
    public static Reader open(Path file, ReadOptions options) throws IOException {
        return new StrictReader(file, Encodings.of(file, options));
    }

    public static void read(Path file, Handler handler) throws IOException {
        read(file, ReadOptions.NONE, handler);
    }

    public static void read(Path file, ReadOptions options, Handler handler) throws IOException {
        read(file, options, LONGEST_LINE, handler);
    }

    /** For a format whose lines may be longer than {@link #LONGEST_LINE}. */
    public static void read(Path file, ReadOptions options, int longest, Handler handler) throws IOException {
        readWhile(file, options, longest, handler, () -> true);
    }

    /** The first lines, blank ones too; fewer if they are very long. */
    public static List<String> head(Path file, ReadOptions options, int count) throws IOException {
        List<String> lines = new ArrayList<>();
        int[] size = {0};
        Handler keep = (number, line) -> {
            lines.add(line);
            size[0] += line.length();
        };
        readWhile(file, options, LONGEST_LINE, keep, () -> lines.size() < count && size[0] < LONGEST_LINE);
        return lines;
    }

    private static void readWhile(Path file, ReadOptions options, int longest, Handler handler, BooleanSupplier wanted)
            throws IOException {
        try (Reader text = open(file, options)) {
            StringBuilder line = new StringBuilder();
            char[] chars = new char[BUFFER];
            int number = 1;
            for (int length = text.read(chars); length >= 0; length = text.read(chars)) {
                int start = 0;
                for (int end = 0; end <= length; end++) {
                    if (end < length && chars[end] != '\n') {
                        continue;
                    }
                    if (line.append(chars, start, end - start).length() > longest) {
                        throw Problem.failure(
                                file + ", line " + number + ": the line is longer than " + longest + " characters");
                    }
                    start = end + 1;
                    if (end < length) {
                        handler.accept(number++, line.toString());
                        line.setLength(0);
                        if (!wanted.getAsBoolean()) {
                            return;
                        }
                    }
                }
            }
            if (!line.isEmpty()) {
                handler.accept(number, line.toString());
            }
        }
    }

    /** A line of cells with no quotes around them: spreadsheets add these when told to quote all text. */
    public static String unquoted(String line) {
        return line.indexOf('"') < 0
                ? line
                : QUOTED_CELL
                        .matcher(line)
                        .replaceAll(
                                cell -> Matcher.quoteReplacement(cell.group(1).replace("\"\"", "\"")));
    }
}
