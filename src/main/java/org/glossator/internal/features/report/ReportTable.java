package org.glossator.internal.features.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.features.report.Report.Count;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.util.Problem;

/** The parts of a report as tab-separated tables, each with a header and with cells that a spreadsheet keeps as text. */
public enum ReportTable {
    WORDS("word count kind lemma pos correction confidence explanation gloss example"),
    KINDS("kind tokens types remaining_tokens remaining_types"),
    ENDINGS("ending bases tokens examples"),
    GROWTH("tokens types unknown_tokens unknown_types"),
    UNSEEN("after held_out_tokens held_out_types unseen_tokens unseen_types unknown_tokens unknown_types");

    private static final Pattern BREAK = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    private final String header;

    ReportTable(String columns) {
        header = columns.replace(' ', '\t') + "\n";
    }

    /** The table of that name, in any case. */
    public static ReportTable named(String name) {
        return Stream.of(values())
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        Problem.badCall("unknown table '" + name + "'; give words, kinds, endings, growth or unseen"));
    }

    public String of(Report report) {
        return rows(report).map(ReportTable::line).collect(joining("", header, ""));
    }

    private Stream<List<?>> rows(Report report) {
        return switch (this) {
            case WORDS -> report.words().stream().map(ReportTable::cells);
            case KINDS ->
                report.kinds().stream().map(share -> List.of(share.kind().label(), share.count(), share.remaining()));
            case ENDINGS -> report.endings().stream().map(ReportTable::cells);
            case GROWTH -> report.growth().stream().map(point -> List.of(point.all(), point.unknown()));
            case UNSEEN ->
                report.heldOut().points().stream()
                        .map(point -> List.of(point.after(), report.heldOut().all(), point.unseen(), point.unknown()));
        };
    }

    private static List<?> cells(Report.Word word) {
        return List.of(
                word.word(),
                word.count(),
                word.kind().label(),
                word.lemma(),
                Objects.toString(word.pos(), ""),
                Objects.toString(word.correction(), ""),
                word.confidence(),
                word.explanation(),
                Objects.toString(word.gloss(), ""),
                word.examples().isEmpty() ? "" : word.examples().get(0).text());
    }

    private static List<?> cells(Report.Ending ending) {
        String words = ending.examples().stream().map(Report.Built::word).collect(joining(", "));
        return List.of(ending.ending(), ending.bases(), ending.tokens(), words);
    }

    private static String line(List<?> cells) {
        return cells.stream().map(ReportTable::cell).collect(joining("\t", "", "\n"));
    }

    /** A count fills two cells. */
    private static String cell(Object value) {
        return value instanceof Count count
                ? count.tokens() + "\t" + count.types()
                : CellGuard.guarded(
                        BREAK.matcher(value.toString()).replaceAll(" ").strip());
    }
}
