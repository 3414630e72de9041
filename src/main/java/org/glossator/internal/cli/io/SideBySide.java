package org.glossator.internal.cli.io;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;

/** Tables of forms in columns, a row for each cell. A star marks what differs from the first table. */
public final class SideBySide {
    private static final String LACKING = "-";

    public record Column(List<String> heading, List<Form> forms) {}

    private SideBySide() {}

    /** The headings must be equally long. */
    public static void print(List<Column> columns, PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        for (int line = 0; line < columns.get(0).heading().size(); line++) {
            List<String> row = new ArrayList<>(List.of(""));
            for (Column column : columns) {
                row.add(column.heading().get(line));
            }
            rows.add(row);
        }
        Set<Features> cells = new LinkedHashSet<>();
        columns.forEach(column -> column.forms().forEach(form -> cells.add(form.features())));
        for (Features cell : cells) {
            List<String> row = new ArrayList<>(List.of(label(cell, cells)));
            String first = formsIn(cell, columns.get(0));
            for (Column column : columns) {
                String forms = formsIn(cell, column);
                row.add(forms.equals(first) ? forms : forms + " *");
            }
            rows.add(row);
        }
        printAligned(rows, out);
    }

    /** The school name of the cell, unless another has the same. */
    private static String label(Features cell, Set<Features> cells) {
        if (cell.isEmpty()) {
            return "form";
        }
        String name = FeatureNames.describe(cell);
        boolean isShared = cells.stream()
                .anyMatch(other ->
                        !other.equals(cell) && FeatureNames.describe(other).equals(name));
        return isShared ? cell.toString() : name;
    }

    private static String formsIn(Features cell, Column column) {
        String forms = column.forms().stream()
                .filter(form -> form.features().equals(cell))
                .map(Form::form)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return forms.isEmpty() ? LACKING : forms;
    }

    private static void printAligned(List<List<String>> rows, PrintWriter out) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            out.println(Terminal.plain(line.toString().stripTrailing()));
        }
    }
}
