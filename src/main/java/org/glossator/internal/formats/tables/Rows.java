package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.glossator.internal.formats.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Gathers lines into rows of cells. Each row is parsed alone, so that a quote which is never closed costs one line and
 * not the rest of the file. Between tabs a quote is text, unless only a spreadsheet can have put it there.
 */
final class Rows implements TextLines.Handler {
    /** What stands between a cell's quotes. */
    static final String INSIDE = "(?:[^\"]++|\"\")*+";

    private static final int MOST_LINES_IN_A_ROW = 200;
    private static final Pattern QUOTED = Pattern.compile("\"" + INSIDE + "\"");
    private static final Pattern BREAK = Pattern.compile("\\h?[\\n\\t]\\s*");

    /** A row's cells, trimmed and as written; a row whose quote is never closed is not whole. */
    record Row(int line, List<String> cells, List<String> written, boolean whole) {
        static Row of(int line, List<String> written, boolean whole) {
            return new Row(line, written.stream().map(Rows::trimmed).toList(), written, whole);
        }

        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    @FunctionalInterface
    interface Handler {
        void accept(Row row) throws IOException;
    }

    private final boolean tabs;
    private final boolean quoting;
    private final Handler handler;
    private final Pattern separator;
    private final Pattern endsInsideQuotes;
    private final CSVFormat format;
    private final List<String> held = new ArrayList<>();
    private int firstHeld;
    private int heldLength;

    Rows(char separator, boolean quoting, Handler handler) {
        String mark = "\\x{" + Integer.toHexString(separator) + "}";
        this.tabs = separator == '\t';
        this.quoting = quoting;
        this.handler = handler;
        this.separator = Pattern.compile(mark);
        this.endsInsideQuotes = Pattern.compile(
                "(?:(?: *+\"" + INSIDE + "\" *+|(?! *\")[^" + mark + "]*+)" + mark + ")*+ *+\"" + INSIDE);
        this.format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    @Override
    public void accept(int number, String line) throws IOException {
        if (!held.isEmpty()) {
            carryOn(line);
        } else if (isComment(line)) {
            handler.accept(Row.of(number, List.of(), true));
        } else if (line.indexOf('"') < 0) {
            emit(number, split(line), true);
        } else if (endsInsideQuotes.matcher(line).matches()) {
            held.add(line);
            firstHeld = number;
            heldLength = line.length();
        } else {
            List<String> plain = split(line);
            List<String> parsed = quoting || isPlainlyQuoted(plain) ? parse(line) : null;
            emit(number, parsed == null ? plain : parsed, true);
        }
    }

    /** A headword may begin with # too, but has a gloss after it. */
    private boolean isComment(String line) {
        if (!line.startsWith("#") || !separator.matcher(line.strip()).find()) {
            return line.startsWith("#");
        }
        boolean remark = line.startsWith("# ") && !split(line).get(0).strip().equals("#");
        return remark && (!tabs || ColumnNames.of(split(line), null).isEmpty());
    }

    /** Must follow the last line. */
    void finish() throws IOException {
        while (!held.isEmpty()) {
            giveUpFirstLine();
        }
    }

    private void carryOn(String line) throws IOException {
        held.add(line);
        heldLength += line.length() + 1;
        boolean nextRow = tabs && !quoting && line.split("\"", 2)[0].contains("\t");
        if (nextRow || held.size() > MOST_LINES_IN_A_ROW || heldLength > TextLines.LONGEST_LINE) {
            giveUpFirstLine();
        } else if (line.indexOf('"') >= 0 && !staysInsideQuotes(line)) {
            List<String> cells = parse(String.join("\n", held));
            if (cells == null) {
                giveUpFirstLine();
            } else {
                held.clear();
                emit(firstHeld, cells, true);
            }
        }
    }

    private boolean staysInsideQuotes(String line) {
        return endsInsideQuotes.matcher('"' + line).matches();
    }

    private void giveUpFirstLine() throws IOException {
        List<String> lines = List.copyOf(held);
        int first = firstHeld;
        held.clear();
        emit(first, split(lines.get(0)), !quoting);
        for (int i = 1; i < lines.size(); i++) {
            accept(first + i, lines.get(i));
        }
    }

    private static boolean isPlainlyQuoted(List<String> cells) {
        List<String> filled = cells.stream()
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<String> quoted = filled.stream().filter(QUOTED.asMatchPredicate()).toList();
        return quoted.size() == filled.size() || quoted.stream().anyMatch(cell -> cell.contains("\"\""));
    }

    private List<String> split(String line) {
        return Arrays.asList(separator.split(line, -1));
    }

    private @Nullable List<String> parse(String text) {
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            // Text follows a closing quote, so the quotes are part of the text.
            return null;
        }
    }

    private void emit(int number, List<String> cells, boolean whole) throws IOException {
        handler.accept(Row.of(number, cells, whole));
    }

    private static String trimmed(String cell) {
        boolean broken = cell.indexOf('\n') >= 0 || cell.indexOf('\t') >= 0;
        String text = broken ? BREAK.matcher(cell).replaceAll(" ") : cell;
        String blanked = text.replace('\u00A0', ' ');
        int start = text.length() - blanked.stripLeading().length();
        return text.substring(start, start + blanked.strip().length());
    }
}
