package org.glossator.internal.cli.io;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --lang} of a command that must be told its language. */
public final class LanguageOption {
    @Option(names = "--lang", paramLabel = "L", required = true, description = "The language, such as bg.")
    public String code;

    /** The {@code --lang} of a command that can tell the language from each query. */
    public static final class OrDetected {
        @Option(names = "--lang", paramLabel = "L", description = "The language; detected when left out.")
        public @Nullable String code;
    }
}
