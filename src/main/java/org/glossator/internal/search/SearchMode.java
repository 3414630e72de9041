package org.glossator.internal.search;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** How a search's query is matched. */
public enum SearchMode {
    FUZZY,
    PREFIX,
    SUFFIX,
    CONTAINS,
    PATTERN,
    MEANING;

    public static SearchMode parse(String name) {
        return Arrays.stream(values())
                .filter(mode -> mode.label().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.badCall("'" + name + "' is not a search mode; choose "
                        + Arrays.stream(values()).map(SearchMode::label).collect(Collectors.joining(", "))));
    }

    public String label() {
        return Letters.lower(name());
    }
}
