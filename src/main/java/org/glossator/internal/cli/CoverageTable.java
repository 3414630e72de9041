package org.glossator.internal.cli;

import java.util.Locale;
import org.glossator.internal.expansion.Coverage;

/** The table that {@code expand --test} prints. */
final class CoverageTable {
    private CoverageTable() {}

    static String of(String model, Coverage coverage) {
        if (coverage.unseenTypes() == 0) {
            return "The test text has no unseen words, so there is nothing to cover.\n";
        }
        StringBuilder table = new StringBuilder()
                .append(line(
                        "Unseen in the test text: %,d types, %,d tokens. The percentage covered:",
                        coverage.unseenTypes(), coverage.unseenTokens()))
                .append(line("%9s  %16s  %16s  %16s  %16s", "", model, "trigram baseline", "affix bound", "letter bound"))
                .append(line("%9s%s", "words", "     types  tokens".repeat(4)));
        for (Coverage.Size size : coverage.sizes()) {
            table.append(line(
                    "%,9d%s%s%s%s",
                    size.size(),
                    cells(size.types(), size.tokens()),
                    cells(size.baselineTypes(), size.baselineTokens()),
                    cells(coverage.upperBound().types(), coverage.upperBound().tokens()),
                    cells(coverage.letterBound().types(), coverage.letterBound().tokens())));
        }
        return table.append("Affix bound: the upper bound of joining the text's prefixes, stems and suffixes.\n")
                .append("Letter bound: the upper bound of any model, which has only the text's letters.\n")
                .toString();
    }

    private static String cells(double types, double tokens) {
        return String.format(Locale.ROOT, "%10.1f%8.1f", types, tokens);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }
}
