package org.glossator.internal.sources.imports;

import java.util.List;

/** What an import took in; the language is the one that the file was filed under. */
public record ImportOutcome(
        String language,
        String id,
        String format,
        long entries,
        long skipped,
        List<Skip> skips,
        List<String> samples,
        List<String> warnings) {}
