package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.lexemes.LexemeTable;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.StressedForms;
import org.glossator.internal.util.Problem;

/** Reads a UniMorph table, whose lines hold a lemma, a form and its labels between tabs, in any order of lines. */
public final class UniMorphReader implements Entries {
    private static final int CELLS = 3;
    private static final int LONGEST_CELL = 256;
    private static final String EXPECTED = "a lemma, a form and labels such as N;SG;GEN, with tabs between";

    private final Path file;
    private final ReadOptions options;

    public UniMorphReader(Path file) {
        this(file, ReadOptions.NONE);
    }

    public UniMorphReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    @Override
    public void readInto(EntrySink sink) throws IOException {
        Lines lines = new Lines(sink);
        Table table = Table.of(file, options);
        if (table.hasTabs() || table.columns().width() != CELLS) {
            TextLines.read(file, options, lines);
        } else {
            table.read(row -> lines.accept(row.line(), String.join("\t", row.cells())));
        }
        if (lines.table.isEmpty()) {
            throw Problem.failure(file + " is not a UniMorph table: no line has " + EXPECTED);
        }
        lines.table.drainInto(entry -> sink.accept(lines.withStress(entry)));
    }

    private static final class Lines implements TextLines.Handler {
        private final UniMorphTags tags = new UniMorphTags();
        private final LexemeTable table = new LexemeTable();
        private final Map<String, String> stressed = new HashMap<>();
        private final Map<String, StringBuilder> stressedForms = new HashMap<>();
        private final EntrySink sink;

        Lines(EntrySink sink) {
            this.sink = sink;
        }

        @Override
        public void accept(int number, String line) {
            if (line.isBlank() || line.startsWith("#") || Table.isDeclaration(number, line)) {
                return;
            }
            String[] cells = TextLines.unquoted(line).split("\t", 4);
            for (int i = 0; i < Math.min(cells.length, 3); i++) {
                cells[i] = CellGuard.unguarded(cells[i].replace('\u00A0', ' ').strip());
                if (cells[i].length() > LONGEST_CELL) {
                    sink.skipped("line " + number, "a cell is longer than " + LONGEST_CELL + " characters");
                    return;
                }
            }
            Optional<Tag> tag = cells.length < 3 ? Optional.empty() : tags.read(cells[2]);
            if (tag.isEmpty() || cells[0].isEmpty() || cells[1].isEmpty()) {
                sink.skipped("line " + number, "expected " + EXPECTED);
            } else {
                add(cells[0], cells[1], tag.get());
            }
        }

        private void add(String writtenLemma, String writtenForm, Tag tag) {
            String lemma = Letters.withoutStress(writtenLemma);
            String form = Letters.withoutStress(writtenForm);
            noteStress(lemma, writtenLemma);
            if (form.equals(lemma) && tag.isCitable()) {
                noteStress(lemma, writtenForm);
            }
            String marked = StressedForms.packed(List.of(new Form(writtenForm, tag.features())));
            if (!marked.isEmpty()) {
                stressedForms
                        .computeIfAbsent(lemma, unused -> new StringBuilder())
                        .append(marked)
                        .append('\n');
            }
            table.add(lemma, form, tag);
        }

        private void noteStress(String lemma, String written) {
            if (!written.equals(lemma) && !Letters.composed(written).equals(lemma)) {
                stressed.putIfAbsent(lemma, Letters.composed(written));
            }
        }

        Entry withStress(Entry entry) {
            return new Entry(
                            entry.lemma(),
                            Standing.INFLECTED,
                            entry.pos(),
                            entry.features(),
                            entry.forms(),
                            List.of(),
                            stressed.get(entry.lemma()),
                            0)
                    .with(Detail.STRESSED_FORMS, Objects.toString(stressedForms.get(entry.lemma()), ""));
        }
    }
}
