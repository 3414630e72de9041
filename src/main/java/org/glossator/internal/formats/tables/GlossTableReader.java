package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;

/** Reads a table of headwords and glosses. A headword's earlier rows weigh more. */
public final class GlossTableReader implements Entries {
    private static final int HEADWORDS_REMEMBERED = 50_000;

    private final Path file;
    private final ReadOptions options;

    public GlossTableReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Table table = Table.of(file, options);
        Reading reading = new Reading(table.columns());
        table.read(row -> reading.read(row, sink));
    }

    private static final class Reading {
        private final Columns columns;
        private final int headwordColumn;
        private final int glossColumn;
        private final Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);

        Reading(Columns columns) {
            this.columns = columns;
            // A dictionary of numerals has numbers on one side.
            this.headwordColumn = columns.first(Role.GLOSS) < 0 && columns.first(Role.COUNT) == 0
                    ? 0
                    : Math.max(columns.first(Role.HEADWORD), 0);
            this.glossColumn = columns.first(Role.GLOSS) < 0 ? headwordColumn + 1 : columns.first(Role.GLOSS);
        }

        void read(Row row, EntrySink sink) throws IOException {
            String place = "line " + row.line();
            if (!row.whole()) {
                sink.skipped(place, "a quote is never closed");
            } else if (row.cell(glossColumn).isEmpty()) {
                sink.skipped(place, "expected a headword and a gloss");
            } else if (row.cell(headwordColumn).isEmpty()) {
                sink.skipped(place, "the headword is empty");
            } else if (hasStrayCell(row)) {
                sink.skipped(place, "it has more cells than the table has columns; quote a cell with a separator");
            } else {
                sink.accept(entry(row));
            }
        }

        private boolean hasStrayCell(Row row) {
            for (int column = Math.max(columns.width(), 2); column < row.cells().size(); column++) {
                if (!row.cell(column).isEmpty() && GrammarMarks.parse(row.cell(column)) == null) {
                    return true;
                }
            }
            return false;
        }

        private Entry entry(Row row) {
            GrammarMarks.Marked headword = marked(row.cell(headwordColumn).replace('\u00A0', ' '), GrammarMarks::after);
            GrammarMarks.Marked gloss = marked(row.cell(glossColumn), GrammarMarks::before);
            GrammarMarks marks = headword.marks().with(gloss.marks());
            List<Sense> senses = new ArrayList<>(List.of(sense(headword.text(), gloss.text())));
            List<String> notes = new ArrayList<>();
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = CellGuard.unguarded(row.cell(column));
                if (column == headwordColumn || column == glossColumn || cell.isEmpty()) {
                    continue;
                }
                Role role = column < columns.width() ? columns.roles().get(column) : Role.MARKS;
                GrammarMarks more = role == Role.MARKS || role == Role.UNKNOWN ? GrammarMarks.parse(cell) : null;
                if (more != null) {
                    marks = marks.with(more);
                } else if (role == Role.GLOSS && sameName(column, glossColumn)) {
                    senses.add(sense(headword.text(), cell));
                } else if (role != Role.ROW && role != Role.COUNT) {
                    notes.add(cell);
                }
            }
            Entry entry = Entry.headword(headword.text(), marks.pos(), marks.features(), senses);
            return notes.isEmpty()
                    ? entry
                    : entry.withArticle(HtmlSenses.asHtml(gloss.text() + "\n" + String.join("\n", notes)));
        }

        /** Columns of different names may be in different languages. */
        private boolean sameName(int one, int other) {
            Row header = columns.header();
            return header != null && ColumnNames.plain(header.cell(one)).equals(ColumnNames.plain(header.cell(other)));
        }

        /** Only the latest headwords are remembered, so memory does not grow with the file. */
        private Sense sense(String headword, String text) {
            int place = recent.merge(Letters.withoutStress(headword), 1, Integer::sum);
            if (recent.size() > HEADWORDS_REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
            return new Sense(text, 1.0 / place);
        }
    }

    private static GrammarMarks.Marked marked(String cell, Function<String, GrammarMarks.Marked> takeMarks) {
        return CellGuard.isGuarded(cell)
                ? new GrammarMarks.Marked(CellGuard.unguarded(cell), GrammarMarks.NONE)
                : takeMarks.apply(cell);
    }
}
