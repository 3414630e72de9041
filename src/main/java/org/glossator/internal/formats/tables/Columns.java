package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.tables.Rows.Row;
import org.jspecify.annotations.Nullable;

/** What each column of a table holds: as its header says, else as its cells look. */
record Columns(List<Role> roles, @Nullable Row header) {
    static final Predicate<String> NUMBER =
            Pattern.compile("\\d[\\d.,'\\h]*([eE][+-]?\\d+)?").asMatchPredicate();

    private static final int MOST_TITLE_ROWS = 10;
    private static final Set<String> ARTICLES = ListRules.words(ListRules.of("article"));

    /** In fewer rows, one text throughout may be a headword with many glosses. */
    private static final int FEWEST_FOR_CONSTANT = 10;

    enum Role {
        HEADWORD,
        GLOSS,
        MARKS,
        COUNT,
        ROW,
        NOTE,
        PLURAL,
        PARENT,
        TAGS,
        LANGUAGE,
        /** Whether Lute has linked a term to its parent. */
        LINK,
        IGNORED,
        UNKNOWN
    }

    static Columns of(List<Row> sample, @Nullable String language) {
        int width = usualWidth(sample);
        boolean onlyTitles = true;
        for (int i = 0; i < Math.min(sample.size(), MOST_TITLE_ROWS); i++) {
            Row row = sample.get(i);
            List<Role> named = ColumnNames.of(row.cells(), language);
            boolean setOff = i > 0 && row.line() > sample.get(i - 1).line() + 1;
            if (!named.isEmpty() && (onlyTitles || setOff)) {
                return new Columns(completed(named, sample.subList(i + 1, sample.size())), row);
            }
            onlyTitles &= row.filled() == 1 || row.cells().size() != width;
        }
        return new Columns(completed(Collections.nCopies(width, Role.UNKNOWN), sample), null);
    }

    private static int usualWidth(List<Row> sample) {
        List<Integer> widths = sample.stream()
                .filter(row -> row.filled() > 1)
                .map(row -> row.cells().size())
                .toList();
        return widths.stream()
                .distinct()
                .sorted()
                .max(Comparator.comparingInt(width -> Collections.frequency(widths, width)))
                .orElse(1);
    }

    /** The first two columns of text that have no name are the headword and its gloss. */
    private static List<Role> completed(List<Role> named, List<Row> sample) {
        List<Role> roles = new ArrayList<>(named);
        List<Row> rows = sample.stream().filter(row -> row.filled() > 1).toList();
        List<Integer> used = new ArrayList<>();
        for (int column = 0; column < roles.size(); column++) {
            if (!cells(rows, column).isEmpty()) {
                used.add(column);
            }
        }
        long left = used.stream()
                .filter(column ->
                        Set.of(Role.UNKNOWN, Role.HEADWORD, Role.GLOSS).contains(roles.get(column)))
                .count();
        for (int column : used) {
            if (roles.get(column) == Role.UNKNOWN) {
                Role role = guess(cells(rows, column), roles, used.size() > 2, left > 2);
                roles.set(column, role);
                left -= role == Role.HEADWORD || role == Role.GLOSS ? 0 : 1;
            }
        }
        return List.copyOf(roles);
    }

    /** A column is spare while two others are left to be the headword and its gloss. */
    private static Role guess(List<String> cells, List<Role> taken, boolean several, boolean spare) {
        if (most(cells, NUMBER)) {
            return taken.contains(Role.HEADWORD) || !several ? Role.COUNT : Role.ROW;
        }
        if (several && most(cells, ARTICLES::contains)) {
            return Role.MARKS;
        }
        if (several
                && (spare || taken.contains(Role.HEADWORD))
                && most(cells, cell -> GrammarMarks.parse(cell) != null)) {
            return Role.MARKS;
        }
        boolean isConstant =
                cells.size() >= FEWEST_FOR_CONSTANT && Set.copyOf(cells).size() == 1;
        if (spare
                && (isConstant
                        || most(
                                cells,
                                cell -> CellMarkup.lines(cell).isEmpty()
                                        || !Labelled.alone(cell).isEmpty()))) {
            return Role.NOTE;
        }
        return !taken.contains(Role.HEADWORD) ? Role.HEADWORD : taken.contains(Role.GLOSS) ? Role.NOTE : Role.GLOSS;
    }

    /** With the headword and the gloss changed round, if the text says so, or else if they are stated to be. */
    Columns facing(String language, List<Row> sample, boolean statedReversed) {
        int words = first(Role.HEADWORD);
        int glosses = first(Role.GLOSS);
        List<Row> rows = sample.stream()
                .filter(row -> isData(row)
                        && !row.cell(words).isEmpty()
                        && !row.cell(glosses).isEmpty())
                .toList();
        int direction = rows.isEmpty() ? 0 : new Direction(language).of(texts(rows, words), texts(rows, glosses));
        if (rows.isEmpty() || direction < 0 || (direction == 0 && !statedReversed)) {
            return this;
        }
        List<Role> turned = new ArrayList<>(roles);
        Collections.swap(turned, words, glosses);
        return new Columns(List.copyOf(turned), header);
    }

    private static List<String> texts(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> String.join(" ", CellMarkup.lines(row.cell(column))))
                .toList();
    }

    private static List<String> cells(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Those of a card's tags that are grammar marks. */
    static String marksAmong(String tags) {
        return Stream.of(tags.split("[\\s,]+", -1))
                .filter(tag -> GrammarMarks.parse(tag) != null)
                .collect(Collectors.joining(" "));
    }

    static <T> boolean most(List<T> all, Predicate<T> test) {
        return 2 * all.stream().filter(test).count() > all.size();
    }

    boolean named() {
        return header != null;
    }

    int width() {
        return roles.size();
    }

    /** The first column with this role; -1 if there is none. */
    int first(Role role) {
        return roles.indexOf(role);
    }

    /** Files that were joined repeat the header. */
    boolean isData(Row row) {
        return header == null || (row.line() > header.line() && !row.cells().equals(header.cells()));
    }
}
