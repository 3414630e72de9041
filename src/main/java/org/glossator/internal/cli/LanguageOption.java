package org.glossator.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --lang} of a command that must be told its language. */
final class LanguageOption {
    @Option(names = "--lang", paramLabel = "L", required = true, description = "The language, such as bg.")
    String code;

    /** The {@code --lang} of a command that can tell the language from each query. */
    static final class OrDetected {
        @Option(names = "--lang", paramLabel = "L", description = "The language; detected when left out.")
        @Nullable
        String code;
    }
}
