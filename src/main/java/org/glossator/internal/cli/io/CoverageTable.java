package org.glossator.internal.cli.io;

import java.util.Locale;
import org.glossator.internal.features.expansion.Coverage;

/** The table that {@code expand --test} prints. */
public final class CoverageTable {
    private CoverageTable() {}

    public static String of(String model, Coverage coverage) {
        if (coverage.unseenTypes() == 0) {
            return "The test text has no unseen words, so there is nothing to cover.\n";
        }
        StringBuilder table = new StringBuilder()
                .append(String.format(
                        Locale.ROOT,
                        "Unseen in the test text: %,d types, %,d tokens. The percentage covered:\n",
                        coverage.unseenTypes(),
                        coverage.unseenTokens()))
                .append(String.format(
                        Locale.ROOT,
                        "%9s  %16s  %16s  %16s  %16s\n",
                        "",
                        model,
                        "trigram baseline",
                        "affix bound",
                        "letter bound"))
                .append(String.format(Locale.ROOT, "%9s%s\n", "words", "     types  tokens".repeat(4)));
        for (Coverage.Size size : coverage.sizes()) {
            table.append(String.format(
                    Locale.ROOT,
                    "%,9d%s%s%s%s\n",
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
}
