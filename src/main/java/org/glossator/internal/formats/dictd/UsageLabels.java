package org.glossator.internal.formats.dictd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.GrammarFile;
import org.jspecify.annotations.Nullable;

/**
 * What a sense's labels, such as "ugs." or "тех.", say of it. They are listed in {@code mul/labels.txt}.
 *
 * @param note the labels in plain English, if any is known
 * @param centrality 1 for a sense in general use, and less for one that is confined
 */
record UsageLabels(@Nullable String note, double centrality) {
    static final UsageLabels NONE = new UsageLabels(null, 1);
    static final double OF_A_FIELD = 0.7;
    static final double OF_A_STYLE = 0.35;

    private static final Map<String, UsageLabels> KNOWN = load();
    private static final Pattern LABEL = Pattern.compile("\\p{L}[\\p{L}-]*+");

    private static Map<String, UsageLabels> load() {
        Map<String, UsageLabels> known = new HashMap<>();
        for (GrammarFile.Line line : GrammarFile.read("mul", "labels.txt")) {
            double centrality =
                    switch (line.cell(0)) {
                        case "style" -> OF_A_STYLE;
                        case "field" -> OF_A_FIELD;
                        default -> throw line.wrong("a label is of a style or of a field");
                    };
            line.cellsFrom(2).forEach(label -> known.put(label, new UsageLabels(line.cell(1), centrality)));
        }
        return known;
    }

    /** What those words of the text say that are labels. */
    static UsageLabels among(String text) {
        List<UsageLabels> found = LABEL.matcher(text)
                .results()
                .map(label -> KNOWN.get(label.group()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return found.isEmpty()
                ? NONE
                : new UsageLabels(
                        found.stream().map(UsageLabels::note).collect(Collectors.joining(", ")),
                        found.stream()
                                .mapToDouble(UsageLabels::centrality)
                                .min()
                                .orElseThrow());
    }
}
