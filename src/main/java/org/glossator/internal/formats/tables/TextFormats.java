package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.model.Entries;
import org.glossator.internal.util.Problem;

/** The loose text formats, which have no signature and are told apart by their lines. */
public final class TextFormats {
    private static final FileFormat WORDS = new Loose("words", false, WordListReader::new);
    private static final FileFormat TSV =
            new Loose("tsv", true, (file, options) -> new GlossTableReader(file, tabbed(options)));
    private static final FileFormat CSV = new Loose("csv", true, GlossTableReader::new);
    private static final FileFormat TABFILE =
            new Loose("tabfile", true, (file, options) -> new TabFileReader(file, tabbed(options)));
    private static final FileFormat UNIMORPH = new Loose("unimorph", false, UniMorphReader::new);
    public static final List<FileFormat> ALL = List.of(WORDS, TSV, CSV, TABFILE, UNIMORPH);

    private static final Pattern TAGS = Pattern.compile("[A-Z0-9][A-Z0-9;.+/(),{}|_: -]*|[A-Z.]+;\\S+");
    private static final Pattern MARKUP =
            Pattern.compile("<[?!]?[a-zA-Z][^\\t]*>.*|[\\[{]\\s*[\\[{\"].*|[\\[{]|%PDF-.*");

    private record Loose(String label, boolean hasGlosses, BiFunction<Path, ReadOptions, Entries> reader)
            implements FileFormat {
        @Override
        public boolean recognises(Path file) {
            return false;
        }

        @Override
        public Entries open(Path main, ReadOptions options) {
            return reader.apply(main, options);
        }
    }

    private TextFormats() {}

    private static ReadOptions tabbed(ReadOptions options) {
        return options.separator() != null ? options : new ReadOptions(options.language(), options.encoding(), '\t');
    }

    /** The first lines vote, so that a title or a damaged line does not decide. The file's name is not trusted. */
    public static FileFormat detect(Path file, ReadOptions options) throws IOException {
        List<String> first = TextLines.head(file, options, 1);
        if (!first.isEmpty()
                && !first.get(0).contains("\t")
                && MARKUP.matcher(first.get(0).strip()).matches()) {
            throw Problem.failure(file + " is markup or JSON of no known format; if it is a table, give --format")
                    .askingFor("format");
        }
        Table table = Table.of(file, options);
        List<Row> rows = table.sample();
        if (Columns.most(rows, TextFormats::isTaggedForm)
                && rows.stream()
                        .anyMatch(
                                row -> row.cell(2).contains(";") || row.cell(0).equals(row.cell(1)))) {
            return UNIMORPH;
        }
        if (!table.isParted() || table.columns().first(Role.GLOSS) < 0) {
            return WORDS;
        }
        if (!table.hasTabs()) {
            return CSV;
        }
        return 4 * rows.stream().filter(TabFileReader::fits).count() > rows.size() ? TABFILE : TSV;
    }

    private static boolean isTaggedForm(Row row) {
        return TAGS.matcher(row.cell(2)).matches() && !Columns.NUMBER.test(row.cell(2));
    }
}
