package org.glossator.internal.cli.commands;

import java.nio.file.Path;
import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.EncodingOption;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.features.sources.SourceService;
import org.glossator.internal.sources.imports.ImportRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "import", description = "Add a dictionary, word list or lexicon of your own.")
final class ImportCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "FILE", description = "A file, or an archive or folder that holds one dictionary.")
    private Path file;

    @Option(
            names = "--lang",
            paramLabel = "L",
            description = "The language of its headwords, unless the file states it.")
    private @Nullable String language;

    @Option(
            names = "--to",
            paramLabel = "L",
            description = "The language of its glosses (default: as the file states, or en).")
    private @Nullable String to;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "Such as stardict, dsl, csv or words; detected when left out.")
    private @Nullable String format;

    @Mixin
    private EncodingOption encoding;

    @Option(
            names = "--separator",
            paramLabel = "S",
            description = "Between a table's columns: tab, comma, semicolon or one character; detected when left out.")
    private @Nullable String separator;

    @Option(names = "--reverse", description = "Turn it round, and file it under the language of its glosses.")
    private boolean reverse;

    @Override
    public void run() {
        try (Application app = main.app()) {
            SourceService.Imported imported = app.sources()
                    .importFile(new ImportRequest(
                            file, ImportRequest.nameOf(file), language, to, format, encoding.name, separator, reverse));
            main.out.println(Terminal.plain(String.format(
                    Locale.ROOT,
                    "Imported %s (%s) into %s: %,d entries, %,d skipped; forms guessed for %,d headwords",
                    imported.id(),
                    imported.format(),
                    imported.language(),
                    imported.entries(),
                    imported.skipped(),
                    imported.guessed())));
            imported.samples().forEach(sample -> main.out.println("  " + Terminal.plain(sample)));
            main.out.flush();
        }
    }
}
