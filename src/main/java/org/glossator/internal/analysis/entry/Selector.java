package org.glossator.internal.analysis.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/**
 * Features that a cell must have. A value may be {@code _} for none, {@code +} for any, or {@code *} for the
 * context's, which is a table's row or a headline's reading. A bare {@code *} is all the context's features.
 */
final class Selector {
    private final Map<String, String> values = new HashMap<>();
    private final boolean takesContext;

    Selector(GrammarFile.Line line, String text) {
        List<String> items = List.of(text.split("\\|", -1));
        takesContext = items.contains("*");
        for (String item : items) {
            String[] halves = item.split("=", -1);
            if (halves.length == 2 && Letters.isCapitalised(item)) {
                values.put(halves[0], halves[1]);
            } else if (!item.equals("*")) {
                throw line.wrong("'" + item + "' is not a feature such as Case=Nom");
            }
        }
    }

    boolean fits(Features cell, Features context) {
        for (Map.Entry<String, String> wanted : values.entrySet()) {
            String name = wanted.getKey();
            if (!has(cell, name, wanted.getValue().equals("*") ? context.get(name) : wanted.getValue())) {
                return false;
            }
        }
        return !takesContext
                || context.asMap().entrySet().stream()
                        .allMatch(wanted -> has(cell, wanted.getKey(), wanted.getValue()));
    }

    private static boolean has(Features cell, String name, @Nullable String value) {
        String own = cell.get(name);
        return (value == null || value.equals("_"))
                ? own == null
                : own != null && (value.equals("+") || value.equals(own));
    }
}
