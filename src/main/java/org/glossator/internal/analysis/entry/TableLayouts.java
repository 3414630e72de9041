package org.glossator.internal.analysis.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.FormTable;
import org.jspecify.annotations.Nullable;

/** Lays a word's forms out as a grammar book does, by the language's {@code tables.txt}. */
final class TableLayouts {
    static final String FILE = "tables.txt";

    private final List<Layout> layouts = new ArrayList<>();
    private final List<Pronouns> objects = new ArrayList<>();
    private final Particles particles;

    private record Axis(String label, Features features) {}

    /** The words that stand before and after the form are one for all rows, or one for each. */
    private record Column(String label, List<String> before, Gap gap, List<String> after) {}

    /** A reflexive verb's pronoun for each of these rows. */
    private record Pronouns(WordTest test, List<Axis> rows, List<String> words) {}

    private record Layout(WordTest test, String title, List<Axis> rows, List<Column> columns, Features features) {}

    TableLayouts(String language, Particles particles) {
        this.particles = particles;
        Map<String, List<Axis>> rows = new HashMap<>();
        Map<String, List<Column>> columns = new HashMap<>();
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            switch (line.cell(0)) {
                case "row" ->
                    rows.computeIfAbsent(line.cell(1), unused -> new ArrayList<>())
                            .add(new Axis(line.cell(2), Features.parse(line.cell(3))));
                case "column" ->
                    columns.computeIfAbsent(line.cell(1), unused -> new ArrayList<>())
                            .add(column(line));
                case "table" -> layouts.add(layout(line, rows.get(line.cell(4)), columns.get(line.cell(5))));
                case "object" ->
                    objects.add(new Pronouns(
                            new WordTest(line, 1),
                            rows.getOrDefault(line.cell(3), List.of()),
                            List.of(line.cell(4).split("/", -1))));
                default -> throw line.wrong("expected row, column, object or table");
            }
        }
    }

    private static Column column(GrammarFile.Line line) {
        String[] parts = line.cell(3).split("[{}]", -1);
        if (parts.length != 3) {
            throw line.wrong("a column names one form, in braces");
        }
        return new Column(
                line.cell(2),
                List.of(parts[0].strip().split("/", -1)),
                new Gap(line, parts[1]),
                List.of(parts[2].strip().split("/", -1)));
    }

    private static Layout layout(GrammarFile.Line line, @Nullable List<Axis> rows, @Nullable List<Column> columns) {
        if (rows == null || columns == null) {
            throw line.wrong("its rows and columns must be listed above it");
        }
        for (Column column : columns) {
            if (IntStream.of(
                            column.before().size(),
                            column.gap().rows(),
                            column.after().size())
                    .anyMatch(size -> size != 1 && size != rows.size())) {
                throw line.wrong("a list in the column '" + column.label() + "' has not one item for each row");
            }
        }
        return new Layout(new WordTest(line, 1), line.cell(3), rows, columns, Features.parse(line.cell(6)));
    }

    List<FormTable> of(EntryWord word) {
        Particles.Verb verb = particles.of(word);
        return layouts.stream()
                .filter(layout -> layout.test().passes(word))
                .map(layout -> table(layout, word, verb))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Less the rows and columns that are empty. */
    private FormTable table(Layout layout, EntryWord word, Particles.Verb verb) {
        List<String> pronouns = objects.stream()
                .filter(object ->
                        object.rows().equals(layout.rows()) && object.test().passes(word))
                .map(Pronouns::words)
                .findFirst()
                .orElse(List.of(""));
        List<String> labels = new ArrayList<>();
        List<FormTable.Row> rows = layout.rows().stream()
                .map(row -> new FormTable.Row(row.label(), new ArrayList<>()))
                .toList();
        for (Column column : layout.columns()) {
            List<List<FormTable.Variant>> cells = IntStream.range(0, rows.size())
                    .mapToObj(row ->
                            cell(
                                            column,
                                            layout.features()
                                                    .with(layout.rows().get(row).features()),
                                            row,
                                            word,
                                            verb)
                                    .stream()
                                    .map(variant -> withObject(variant, item(pronouns, row)))
                                    .toList())
                    .toList();
            if (!cells.stream().allMatch(List::isEmpty)) {
                labels.add(column.label());
                IntStream.range(0, rows.size())
                        .forEach(row -> rows.get(row).cells().add(cells.get(row)));
            }
        }
        return new FormTable(
                layout.title(),
                labels,
                rows.stream()
                        .filter(row -> !row.cells().stream().allMatch(List::isEmpty))
                        .toList());
    }

    private static List<FormTable.Variant> cell(
            Column column, Features context, int row, EntryWord word, Particles.Verb verb) {
        List<FormTable.Variant> variants = new ArrayList<>();
        for (Form form : column.gap().forms(word, context, row)) {
            for (String spelling : column.gap().spellings(form, word, verb)) {
                String text = item(column.before(), row) + " " + spelling + " " + item(column.after(), row);
                variants.add(new FormTable.Variant(text.strip(), isAsked(form, word.reading())));
            }
        }
        return variants.stream().distinct().toList();
    }

    /** It follows the finite verb, which is the first word. */
    private static FormTable.Variant withObject(FormTable.Variant variant, String object) {
        String[] halves = (variant.form() + " ").split(" ", 2);
        return object.isEmpty()
                ? variant
                : new FormTable.Variant((halves[0] + " " + object + " " + halves[1]).strip(), variant.marked());
    }

    private static String item(List<String> words, int row) {
        return words.get(row % words.size());
    }

    /** A phrase, such as "stand auf", is spelt in no cell, and is known by its features. */
    private static boolean isAsked(Form form, Proposal reading) {
        return (reading.form().equals(form.form()) || reading.form().contains(" "))
                && reading.readings().stream().anyMatch(cell -> cell.includes(form.features()));
    }
}
