package org.glossator.internal.formats.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.Links;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.formats.mdict.MdictSource;
import org.glossator.internal.formats.tables.Columns.Role;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.model.Entries;
import org.glossator.internal.util.Problem;

/** The loose text formats, which have no signature and are told apart by their lines. */
public final class TextFormats {
    private static final int LINES_SAMPLED = 1000;
    private static final FileFormat WORDS = new Loose("words", false, WordListReader::new);
    private static final FileFormat TSV =
            new Loose("tsv", true, (file, options) -> new GlossTableReader(file, tabbed(options)));
    private static final FileFormat CSV = new Loose("csv", true, GlossTableReader::new);
    private static final FileFormat TABFILE =
            new Loose("tabfile", true, (file, options) -> new TabFileReader(file, tabbed(options)));
    private static final FileFormat UNIMORPH = new Loose("unimorph", false, UniMorphReader::new);
    private static final FileFormat ANKI = new Loose("anki", true, GlossTableReader::new);
    private static final FileFormat DING = new Loose("ding", true, DingReader::new);
    private static final FileFormat CEDICT = new Loose("cedict", true, CedictReader::new);
    private static final FileFormat MDICT_SOURCE = new Loose("mdict-source", true, MdictSource::new);

    public static final List<FileFormat> ALL =
            List.of(WORDS, TSV, CSV, TABFILE, UNIMORPH, ANKI, DING, CEDICT, MDICT_SOURCE);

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
        public Header header(Path main, ReadOptions options) throws IOException {
            if (label.equals("cedict")) {
                return new Header(null, null, "zh", "en");
            }
            return switch (label) {
                case "csv", "anki" -> Table.of(main, options).header();
                case "tsv" -> Table.of(main, tabbed(options)).header();
                default -> Header.NONE;
            };
        }

        @Override
        public Entries open(Path main, ReadOptions options) {
            Entries entries = reader.apply(main, options);
            return hasGlosses ? Links.followed(entries) : entries;
        }
    }

    private TextFormats() {}

    private static ReadOptions tabbed(ReadOptions options) {
        return options.separator() != null ? options : new ReadOptions(options.language(), options.encoding(), '\t');
    }

    /** The format whose own marks the lines bear, if there is one. */
    public static Optional<FileFormat> marked(Path file, ReadOptions options) throws IOException {
        List<String> head = TextLines.head(file, options, LINES_SAMPLED);
        List<String> lines = head.stream()
                .map(TextFormats::unpadded)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        if (AnkiHeader.of(head).present()) {
            return Optional.of(ANKI);
        }
        if (lines.indexOf(MdictSource.END) > 1) {
            return Optional.of(MDICT_SOURCE);
        }
        if (Columns.most(lines, DingReader::fits)) {
            return Optional.of(DING);
        }
        return Columns.most(lines, CedictReader::fits) ? Optional.of(CEDICT) : Optional.empty();
    }

    /** A whole line as it was before a spreadsheet quoted and padded it. */
    static String unpadded(String line) {
        String text = line.replace('\u00A0', ' ').strip();
        return text.length() > 1
                        && text.startsWith("\"")
                        && text.endsWith("\"")
                        && !text.replace("\"\"", "").substring(1).matches(".*\".+")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"").strip()
                : text;
    }

    /** The first lines vote, so that a title or a damaged line does not decide. The file's name is not trusted. */
    public static FileFormat detect(Path file, ReadOptions options) throws IOException {
        Optional<FileFormat> marked = marked(file, options);
        if (marked.isPresent()) {
            return marked.get();
        }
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
            WordShapes.requireWords(file, rows, Math.max(0, table.columns().first(Role.HEADWORD)));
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
