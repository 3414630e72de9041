package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/**
 * Reads a form a line, perhaps with a count before or after it. A number that a tab sets off is a count. One set off by
 * a space, comma or semicolon is a count if most lines have one there, so a plain list may hold "Catch 22".
 */
public final class WordListReader implements Entries {
    private static final int LONGEST_WORD = 256;
    private static final int LONGEST_LINE = 2 * LONGEST_WORD;
    private static final String COUNT = "(?<count>\\d{1,18}(?:\\.\\d{1,20})?(?:[eE][-+]?\\d{1,2})?)";
    private static final String GAP = "(?<gap>\\h*[,;]\\h*|\\h+)";
    private static final Pattern COUNT_LAST = Pattern.compile("(?<word>[^\\t]+?)" + GAP + COUNT);
    private static final Pattern COUNT_FIRST = Pattern.compile(COUNT + GAP + "(?<word>[^\\t]+)");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern GROUPED_COUNT = Pattern.compile(".*[\\h,;]\\d+(?:[\\h,.']\\d{3})*[\\h,']\\d+");

    private final Path file;
    private final ReadOptions options;

    public WordListReader(Path file) {
        this(file, ReadOptions.NONE);
    }

    public WordListReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Table table = Table.of(file, options);
        Layout layout = new Layout();
        lines(table, (number, line) -> layout.survey(number, trimmed(line)));
        if (layout.lines == 0) {
            throw Problem.failure(file + " has no words");
        }
        if (layout.mayGroupThousands()) {
            throw Problem.failure(file + ", line " + layout.firstLikeThousands
                    + ": the point in the count may mark thousands or a fraction; write counts in plain digits");
        }
        lines(table, (number, line) -> read(number, trimmed(line), layout, sink));
    }

    /** Of a table with a header or with further columns, only the word and its count are read. */
    private void lines(Table table, TextLines.Handler handler) throws IOException {
        Columns columns = table.columns();
        int word = columns.first(Columns.Role.HEADWORD);
        int count = columns.first(Columns.Role.COUNT);
        boolean wide = table.isParted()
                && columns.width() > 2
                && Columns.most(table.sample(), row -> row.filled() > 2)
                && word >= 0
                && count >= 0;
        if (columns.named() || (wide && (table.hasTabs() || word > 0))) {
            table.read(row -> handler.accept(row.line(), asLine(row, columns)));
            return;
        }
        TextLines.read(file, options, (number, line) -> {
            if (!Table.isDeclaration(number, line)) {
                handler.accept(number, TextLines.unquoted(line));
            }
        });
    }

    /** A row with cells to spare stays whole, so that it is reported and 1,234 is not read as 1. */
    private static String asLine(Rows.Row row, Columns columns) {
        if (row.cells().stream().skip(columns.width()).anyMatch(cell -> !cell.isEmpty())) {
            return String.join("\t", row.cells());
        }
        String word = row.cell(columns.first(Columns.Role.HEADWORD));
        return word.isEmpty() ? "" : word + "\t" + row.cell(columns.first(Columns.Role.COUNT));
    }

    private static void read(int number, String line, Layout layout, EntrySink sink) throws IOException {
        if (isBlankOrComment(line)) {
            return;
        }
        if (line.length() > LONGEST_LINE) {
            sink.skipped("line " + number, "the word is longer than " + LONGEST_WORD + " characters");
            return;
        }
        Matcher counted = layout.pattern().matcher(line);
        boolean hasCount =
                counted.matches() && (layout.isCounted() || counted.group("gap").contains("\t"));
        String word = hasCount ? trimmed(counted.group("word")) : line;
        if (word.contains("\t") || (layout.isCounted() && !hasCount && word.matches(".*[,;].*"))) {
            sink.skipped("line " + number, "expected a word and at most a count, in plain digits");
        } else if (hasCount
                && !line.contains("\t")
                && GROUPED_COUNT.matcher(line).matches()) {
            sink.skipped("line " + number, "it is unclear where the count begins; set it off with a tab");
        } else if (word.length() > LONGEST_WORD) {
            sink.skipped("line " + number, "the word is longer than " + LONGEST_WORD + " characters");
        } else if (!word.isEmpty()) {
            sink.accept(
                    Entry.word(word.replace('\u00A0', ' '), hasCount ? Double.parseDouble(counted.group("count")) : 0));
        }
    }

    private static boolean isBlankOrComment(String line) {
        return line.isEmpty() || line.startsWith("#");
    }

    /** Spreadsheets leave empty cells and no-break spaces around a word. */
    private static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == ',' || letter == ';';
    }

    /** On which side the file has its counts, if it has any. */
    private static final class Layout {
        private int lines;
        private int countsFirst;
        private int countsLast;
        private int firstLikeThousands;
        private boolean fractions;

        void survey(int number, String line) {
            if (isBlankOrComment(line)) {
                return;
            }
            lines++;
            if (line.length() <= LONGEST_LINE) {
                countsFirst += hasCount(number, COUNT_FIRST.matcher(line)) ? 1 : 0;
                countsLast += hasCount(number, COUNT_LAST.matcher(line)) ? 1 : 0;
            }
        }

        private boolean hasCount(int number, Matcher line) {
            if (!line.matches()) {
                return false;
            }
            String count = line.group("count");
            if (!LIKE_THOUSANDS.matcher(count).matches()) {
                fractions |= count.contains(".");
            } else if (firstLikeThousands == 0) {
                firstLikeThousands = number;
            }
            return true;
        }

        /** Whether 1.200 stands among counts of which none is plainly a fraction. */
        boolean mayGroupThousands() {
            return isCounted() && firstLikeThousands > 0 && !fractions;
        }

        Pattern pattern() {
            return countsFirst > countsLast ? COUNT_FIRST : COUNT_LAST;
        }

        boolean isCounted() {
            return 2 * Math.max(countsFirst, countsLast) > lines;
        }
    }
}
