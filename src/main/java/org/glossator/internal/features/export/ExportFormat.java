package org.glossator.internal.features.export;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** The formats that a language can be written in. */
public enum ExportFormat {
    STARDICT,
    YOMITAN,
    TSV,
    UNIMORPH;

    public String label() {
        return Letters.lower(name());
    }

    public static ExportFormat named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.label().equals(Letters.lower(name)))
                .findFirst()
                .orElseThrow(() -> Problem.badCall("unknown format '" + name + "'; the formats are "
                        + Arrays.stream(values()).map(ExportFormat::label).collect(Collectors.joining(", "))));
    }
}
