package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.StatedLanguage;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A text file as rows and columns. Its first lines tell the separator, the use of quotes and the columns. */
final class Table {
    private static final int LINES_SAMPLED = 1000;
    private static final Pattern DICT_CC = Pattern.compile("\"?# ([A-Z]{2})-([A-Z]{2}) vocabulary database");
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=([^\"])\"?[\\t,; ]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED_CELL = Pattern.compile("(?<![^\\t\\n])\"" + Rows.INSIDE + "\"(?![^\\t\\n])");

    private final Path file;
    private final ReadOptions options;
    private final char separator;
    private final boolean quoting;
    private final List<Row> sample = new ArrayList<>();

    private final Columns columns;
    private final AnkiHeader anki;
    private final boolean contradicted;
    private final boolean ownExport;
    private final FileFormat.Header stated;

    /** The rows such as {@code "#name","My words"} with which PyGlossary begins a table. */
    private final Map<String, String> facts = new HashMap<>();

    private int lastFactLine;

    private Table(Path file, ReadOptions options, char separator, List<String> head) throws IOException {
        this.file = file;
        this.options = options;
        this.separator = separator;
        AnkiHeader declared = AnkiHeader.of(head);
        this.ownExport = !head.isEmpty() && head.get(0).contains(FileFormat.EXPORT_SIGNATURE);
        this.quoting = separator != '\t' || declared.present() || quotesSeparators(String.join("\n", head));
        List<Row> written = new ArrayList<>();
        Rows rows = rowsInto(written::add);
        for (int i = 0; i < head.size(); i++) {
            feed(rows, i + 1, head.get(i));
        }
        rows.finish();
        this.contradicted = declared.isContradictedBy(written);
        this.anki = contradicted ? declared.withoutColumns() : declared;
        written.forEach(row -> sample.add(anki.fields(row)));
        while (!sample.isEmpty() && sample.get(0).cell(0).matches(facts.isEmpty() ? "#name" : "#\\w+")) {
            Row fact = sample.remove(0);
            facts.put(fact.cell(0), fact.cell(1));
            lastFactLine = fact.line();
        }
        this.stated = statedPair(head);
        String language = options.language();
        Columns found = Columns.of(sample, language);
        // A dictionary's article is no headword, whatever its language.
        boolean mayTurn =
                !ownExport && sample.stream().noneMatch(row -> CellMarkup.isArticle(row.cell(found.first(Role.GLOSS))));
        this.columns =
                language != null && mayTurn ? found.facing(language, sample, language.equals(stated.to())) : found;
    }

    /** A file of one column counts as parted by tabs. */
    static Table of(Path file, ReadOptions options) throws IOException {
        List<String> head = TextLines.head(file, options, LINES_SAMPLED);
        Character given = options.separator() != null ? options.separator() : declared(head);
        if (given != null) {
            if (given == '"' || given == '\n' || given == '\r') {
                throw Problem.badCall("a quote or a line end cannot be the separator");
            }
            return new Table(file, options, given, head);
        }
        Table tabbed = new Table(file, options, '\t', head);
        if (tabbed.columns.named() || tabbed.isParted()) {
            return tabbed;
        }
        Comparator<Table> fit = Comparator.<Table, Boolean>comparing(table -> table.columns.named())
                .thenComparingLong(Table::cleanRows)
                .thenComparingLong(Table::evenRows);
        List<Table> others = Stream.of(new Table(file, options, ';', head), new Table(file, options, ',', head))
                .filter(table -> table.columns.named() || table.isParted())
                .sorted(fit.reversed())
                .toList();
        if (others.size() == 2 && fit.compare(others.get(0), others.get(1)) == 0) {
            throw Problem.failure(file + ", line " + tabbed.sample.get(0).line()
                            + ": either commas or semicolons may part the columns; say which with --separator")
                    .askingFor("separator");
        }
        return others.isEmpty() ? tabbed : others.get(0);
    }

    /** The languages that dict.cc names in its first line, in the order of their columns. */
    private static FileFormat.Header statedPair(List<String> head) {
        Matcher pair = DICT_CC.matcher(head.isEmpty() ? "" : head.get(0));
        return pair.lookingAt()
                ? new FileFormat.Header(
                        null, null, StatedLanguage.twoLetters(pair.group(1)), StatedLanguage.twoLetters(pair.group(2)))
                : FileFormat.Header.NONE;
    }

    private static @Nullable Character declared(List<String> head) {
        Matcher first = DECLARATION.matcher(head.isEmpty() ? "" : head.get(0));
        return first.matches()
                ? Character.valueOf(first.group(1).charAt(0))
                : AnkiHeader.of(head).separator();
    }

    static boolean isDeclaration(int number, String line) {
        return number == 1 && DECLARATION.matcher(line).matches();
    }

    /** Between tabs, a spreadsheet still quotes every cell that has a tab, or the comma or semicolon of its locale. */
    private static boolean quotesSeparators(String text) {
        List<String> quoted =
                QUOTED_CELL.matcher(text).results().map(MatchResult::group).toList();
        String rest = QUOTED_CELL.matcher(text).replaceAll("");
        return !rest.contains("\"")
                && (quoted.size() > text.lines().count()
                        || quoted.stream().anyMatch(cell -> cell.contains("\t") && !cell.contains("\n"))
                        || Stream.of(",", ";")
                                .anyMatch(mark ->
                                        !rest.contains(mark) && quoted.stream().anyMatch(cell -> cell.contains(mark))));
    }

    boolean isParted() {
        long parted = sample.stream().filter(row -> row.filled() > 1).count();
        return separator == '\t' ? parted > 0 && 2 * parted >= sample.size() : 2 * parted > sample.size();
    }

    /** The wrong separator leaves rows whole, or cuts through quoted cells. */
    private long cleanRows() {
        return sample.stream()
                .filter(row -> row.filled() > 1 && row.whole())
                .filter(row -> row.cells().stream()
                        .allMatch(cell -> cell.chars().filter(c -> c == '"').count() % 2 == 0))
                .count();
    }

    private long evenRows() {
        return sample.stream()
                .filter(row -> row.cells().size() == columns.width())
                .count();
    }

    /** Only a new import asks, so a copy that an earlier release took is still read. */
    FileFormat.Header header() {
        if (contradicted) {
            throw Problem.failure(file + ": the columns are not where its '#… column:' lines say, since a field has"
                    + " the same text in every note; mend those lines, or export the notes again");
        }
        if (stated.from() != null && stated.to() != null) {
            return stated.to().equals(options.language())
                    ? new FileFormat.Header(null, null, stated.to(), stated.from())
                    : stated;
        }
        return new FileFormat.Header(
                facts.get("#name"),
                null,
                ColumnNames.language(facts.getOrDefault("#sourceLang", "")),
                ColumnNames.language(facts.getOrDefault("#targetLang", "")));
    }

    boolean isFromAnki() {
        return anki.present();
    }

    boolean isOwnExport() {
        return ownExport;
    }

    boolean hasTabs() {
        return separator == '\t';
    }

    Columns columns() {
        return columns;
    }

    /** The first rows under the header. */
    List<Row> sample() {
        return sample.stream().filter(columns::isData).toList();
    }

    /** Every row but the empty ones, comments, the header and the title above it. */
    void read(Rows.Handler handler) throws IOException {
        Row[] last = new Row[1];
        Rows rows = rowsInto(whole -> {
            Row row = anki.fields(whole);
            last[0] = row;
            if (row.line() > lastFactLine && columns.isData(row)) {
                handler.accept(row);
            }
        });
        TextLines.read(file, options, (number, line) -> feed(rows, number, line));
        rows.finish();
        if (last[0] != null && !last[0].whole()) {
            throw Problem.failure(file + ", line " + last[0].line() + ": the file ends inside quotes; it is truncated");
        }
    }

    private Rows rowsInto(Rows.Handler handler) {
        return new Rows(separator, quoting, row -> {
            if (row.filled() > 0) {
                handler.accept(row);
            }
        });
    }

    private void feed(Rows rows, int number, String line) throws IOException {
        if (!isDeclaration(number, line) && !AnkiHeader.isOne(number, line)) {
            rows.accept(number, line);
        } else if (line.startsWith(AnkiHeader.NAMES)) {
            String names = line.substring(AnkiHeader.NAMES.length());
            List<String> cells = List.of(names.split(Pattern.quote(String.valueOf(separator)), -1));
            if (!ColumnNames.of(cells, options.language()).isEmpty()) {
                rows.accept(number, names);
            }
        }
    }
}
