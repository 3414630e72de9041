package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
        for (int column : used) {
            if (roles.get(column) == Role.UNKNOWN) {
                roles.set(column, guess(cells(rows, column), roles, used.size() > 2));
            }
        }
        return List.copyOf(roles);
    }

    private static Role guess(List<String> cells, List<Role> taken, boolean several) {
        if (most(cells, NUMBER)) {
            return taken.contains(Role.HEADWORD) || !several ? Role.COUNT : Role.ROW;
        }
        if (several && most(cells, Cleaner::isAnyArticle)) {
            return Role.MARKS;
        }
        if (!taken.contains(Role.HEADWORD)) {
            return Role.HEADWORD;
        }
        if (several && most(cells, cell -> GrammarMarks.parse(cell) != null)) {
            return Role.MARKS;
        }
        return taken.contains(Role.GLOSS) ? Role.NOTE : Role.GLOSS;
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
