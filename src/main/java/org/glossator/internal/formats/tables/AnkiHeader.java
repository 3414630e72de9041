package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/**
 * The lines such as {@code #deck column:2} with which Anki begins a text export.
 *
 * @param hidden the columns that hold no field of the note, from 0
 * @param shared those of the note type and the deck, which many notes share
 * @param tags the column of tags; -1 if there is none
 */
record AnkiHeader(boolean present, @Nullable Character separator, Set<Integer> hidden, Set<Integer> shared, int tags) {
    static final String NAMES = "#columns:";

    private static final int FEWEST_TO_JUDGE = 3;
    private static final int MOST_LINES = 16;
    private static final Pattern LINE = Pattern.compile(
            "\"?#(separator|html|tags|columns|notetype|deck|if matches|(?:guid|notetype|deck|tags) column):(.*)");
    private static final Map<String, Character> SEPARATORS =
            Map.of("tab", '\t', "comma", ',', "semicolon", ';', "pipe", '|', "colon", ':', "space", ' ');

    static AnkiHeader of(List<String> head) {
        boolean present = false;
        Character separator = null;
        Set<Integer> hidden = new HashSet<>();
        Set<Integer> shared = new HashSet<>();
        int tags = -1;
        for (String line : head.subList(0, Math.min(head.size(), MOST_LINES))) {
            Matcher found = LINE.matcher(line.strip());
            if (!found.matches()) {
                continue;
            }
            present = true;
            // A spreadsheet pads the line with empty cells.
            String value = Letters.lower(found.group(2))
                    .replaceAll("(?<=\\w)\\W++$", "")
                    .strip();
            if (found.group(1).equals("separator")) {
                separator = value.length() == 1 && !value.equals("\"")
                        ? Character.valueOf(value.charAt(0))
                        : SEPARATORS.get(value);
            } else if (found.group(1).endsWith(" column") && value.matches("[1-9]\\d{0,3}")) {
                hidden.add(Integer.parseInt(value) - 1);
                if (found.group(1).matches("(?:notetype|deck) .*")) {
                    shared.add(Integer.parseInt(value) - 1);
                }
                tags = found.group(1).startsWith("tags") ? Integer.parseInt(value) - 1 : tags;
            }
        }
        // It may also have saved the rows with another separator.
        String mark = String.valueOf(separator);
        boolean used = head.stream().anyMatch(line -> !isOne(0, line) && line.contains(mark));
        return new AnkiHeader(present, used ? separator : null, hidden, shared, tags);
    }

    static boolean isOne(int number, String line) {
        return number <= MOST_LINES && LINE.matcher(line.strip()).matches();
    }

    /** Whether a deck or a note type seems to stand in a field's place, as it does once columns have been moved. */
    boolean isContradictedBy(List<Row> written) {
        if (written.size() < FEWEST_TO_JUDGE || shared.stream().allMatch(column -> isConstant(written, column))) {
            return false;
        }
        List<Row> notes = written.stream().map(this::fields).toList();
        Columns columns = Columns.of(notes, null);
        return Stream.of(Role.HEADWORD, Role.GLOSS)
                .map(columns::first)
                .anyMatch(column -> column >= 0 && isConstant(notes, column));
    }

    AnkiHeader withoutColumns() {
        return new AnkiHeader(present, separator, Set.of(), Set.of(), -1);
    }

    private static boolean isConstant(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).distinct().count() == 1;
    }

    /** The note's fields, and then those of its tags that are grammar marks. */
    Row fields(Row row) {
        if (hidden.isEmpty()) {
            return row;
        }
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.written().size(); column++) {
            if (!hidden.contains(column)) {
                cells.add(row.written().get(column));
            }
        }
        if (tags >= 0) {
            cells.add(Columns.marksAmong(row.cell(tags)));
        }
        return Row.of(row.line(), cells, row.whole());
    }
}
