package org.glossator.internal.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.glossator.internal.util.Problem;

/**
 * Reads one of a language's grammar files, {@code dictionaries/grammar/LANGUAGE/NAME}: a rule a line, cells parted by
 * white space, comments from a {@code #} that begins a cell. A language need have none of them.
 */
public final class GrammarFile {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(?:\\.\\d+)?");

    private GrammarFile() {}

    /** One rule; its place names the file and line. */
    public record Line(String place, List<String> cells) {
        public String cell(int index) {
            if (index >= cells.size()) {
                throw wrong("cell " + (index + 1) + " is missing");
            }
            return cells.get(index);
        }

        public List<String> cellsFrom(int index) {
            return cells.subList(Math.min(index, cells.size()), cells.size());
        }

        public char letter(int index) {
            if (cell(index).length() != 1) {
                throw wrong("'" + cell(index) + "' is not one letter");
            }
            return cell(index).charAt(0);
        }

        public double number(int index) {
            if (!NUMBER.matcher(cell(index)).matches()) {
                throw wrong("'" + cell(index) + "' is not a number such as 2.5");
            }
            return Double.parseDouble(cell(index));
        }

        public Pattern pattern(int index) {
            return pattern(cell(index), 0);
        }

        /** For an expression that is made of the line's cells. */
        public Pattern pattern(String expression, int flags) {
            try {
                return Pattern.compile(expression, flags);
            } catch (PatternSyntaxException e) {
                throw wrong("bad regular expression: " + e.getDescription());
            }
        }

        /** What is to replace a match of the pattern. */
        public String replacement(int index, Pattern pattern) {
            int groups = Math.min(9, pattern.matcher("").groupCount());
            if (!cell(index).matches("(?:[^$\\\\]|\\\\.|\\$[0-" + groups + "])*+")) {
                throw wrong("'" + cell(index) + "' names a group that the pattern lacks, or ends in a backslash");
            }
            return cell(index);
        }

        public Problem wrong(String cause) {
            return Problem.failure(place + ": " + cause);
        }
    }

    /** The file's rules, none if it does not exist. A regional language such as de-AT has the grammar of de. */
    public static List<Line> read(String language, String name) {
        String path = "dictionaries/grammar/" + language.split("-", 2)[0] + "/" + name;
        try (InputStream in = GrammarFile.class.getResourceAsStream("/" + path)) {
            return in == null ? List.of() : parse(path, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Line> parse(String path, String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            List<String> cells = cells(line);
            if (!cells.isEmpty()) {
                lines.add(new Line(path + ":" + number, cells));
            }
        }
        return lines;
    }

    /** A cell in double quotes may hold spaces, or nothing. */
    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            int closing = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            if (Character.isWhitespace(line.charAt(at))) {
                at++;
            } else if (closing > 0) {
                cells.add(line.substring(at + 1, closing));
                at = closing + 1;
            } else {
                int start = at;
                while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
                    at++;
                }
                cells.add(line.substring(start, at));
            }
        }
        return List.copyOf(cells);
    }
}
