package org.glossator.internal.cli.io;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.glossator.internal.features.report.Report;

/** A report on unknown words, worded for people at a terminal. */
public final class ReportLines {
    private static final int SHOWN_WORDS = 50;
    private static final String KIND_ROW = "%-12s %9s %7s %9s %7s %15s";

    private final Report report;
    private final List<String> lines = new ArrayList<>();

    private ReportLines(Report report) {
        this.report = report;
    }

    public static List<String> of(Report report) {
        ReportLines text = new ReportLines(report);
        text.totals();
        if (report.unknown().tokens() > 0) {
            text.kinds();
            text.curves();
            text.endings();
            text.words();
        }
        return text.lines;
    }

    private void totals() {
        lines.add(String.format(
                Locale.ROOT,
                "Words: %,d (%,d distinct)",
                report.all().tokens(),
                report.all().types()));
        lines.add(String.format(
                Locale.ROOT,
                "Unknown: %,d (%s), %,d distinct (%s)",
                report.unknown().tokens(),
                percent(report.unknown().tokens(), report.all().tokens()),
                report.unknown().types(),
                percent(report.unknown().types(), report.all().types())));
    }

    private void kinds() {
        lines.add("");
        lines.add(String.format(Locale.ROOT, KIND_ROW, "kind", "words", "share", "distinct", "share", "distinct left"));
        for (Report.Share share : report.kinds()) {
            lines.add(String.format(
                    Locale.ROOT,
                    KIND_ROW,
                    share.kind().label(),
                    share.count().tokens(),
                    percent(share.count().tokens(), report.unknown().tokens()),
                    share.count().types(),
                    percent(share.count().types(), report.unknown().types()),
                    share.remaining().types()));
        }
    }

    private void curves() {
        lines.add("");
        lines.add(String.format(Locale.ROOT, "%12s %9s %9s", "first words", "unknown", "distinct"));
        for (Report.Growth point : report.growth()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%,12d %9s %9s",
                    point.all().tokens(),
                    percent(point.unknown().tokens(), point.all().tokens()),
                    percent(point.unknown().types(), point.all().types())));
        }
    }

    private void endings() {
        lines.add("");
        lines.add("Endings that no rule knows:" + (report.endings().isEmpty() ? " none recurs" : ""));
        for (Report.Ending ending : report.endings()) {
            String words = ending.examples().stream().map(Report.Built::word).collect(joining(", "));
            lines.add(String.format(
                    Locale.ROOT, "  -%s, on %d listed words: %s", ending.ending(), ending.bases(), words));
        }
    }

    private void words() {
        lines.add("");
        for (Report.Word word : report.words().stream().limit(SHOWN_WORDS).toList()) {
            String gloss = word.gloss() == null ? "" : " = " + word.gloss();
            lines.add(String.format(
                    Locale.ROOT,
                    "%,6d %s  %s: %s%s",
                    word.count(),
                    word.word(),
                    word.kind().label(),
                    word.explanation(),
                    gloss));
            word.examples().stream()
                    .limit(1)
                    .forEach(example -> lines.add(String.format(Locale.ROOT, "         %s", example.text())));
        }
        if (report.words().size() > SHOWN_WORDS) {
            lines.add(String.format(
                    Locale.ROOT,
                    "and %,d more; --tsv and --json give them all",
                    report.words().size() - SHOWN_WORDS));
        }
    }

    private static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f%%", whole == 0 ? 0 : 100 * (double) part / (double) whole);
    }
}
