package org.glossator.internal.cli.commands;

import java.nio.file.Path;
import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.features.export.ExportFormat;
import org.glossator.internal.features.export.Exporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "export", description = "Write a language as a dictionary for other programs.")
final class ExportCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "OUT", description = "The file to write; for stardict, the folder.")
    private Path out;

    @Mixin
    private LanguageOption language;

    @Option(names = "--format", required = true, paramLabel = "F", description = "stardict, yomitan, tsv or unimorph.")
    private String format;

    @Override
    public void run() {
        ExportFormat chosen = ExportFormat.named(format);
        try (Application app = main.app()) {
            Exporter.Written written = app.queries().exports().write(language.code, chosen, out);
            if (written.tooLong() > 0) {
                main.warn("words left out as too long for " + chosen.label() + ": " + written.tooLong());
            }
            main.out.println(Terminal.plain(String.format(
                    Locale.ROOT,
                    "Exported %,d headwords and %,d %s to %s",
                    written.headwords(),
                    written.others(),
                    chosen == ExportFormat.TSV ? "glosses" : "forms",
                    out)));
        }
    }
}
