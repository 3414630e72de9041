package org.glossator.internal.cli.commands;

import java.io.PrintWriter;
import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.languages.LanguageStatus.SourceStatus;
import org.glossator.internal.util.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "languages", description = "List the home's languages, with their sources and licences.")
final class LanguagesCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Option(names = "--json", description = "Write the list as JSON.")
    private boolean json;

    @Override
    public void run() {
        try (Application app = main.app()) {
            if (json) {
                main.out.println(Json.write(app.languages().statuses()));
            } else {
                app.languages().statuses().forEach(language -> print(language, main.out));
            }
        }
    }

    static void print(LanguageStatus status, PrintWriter out) {
        String size = String.format(Locale.ROOT, "%,d lexemes, %,d forms", status.lexemes(), status.forms());
        out.println(status.language() + " " + status.name() + ": " + (status.ready() ? size : "not indexed yet"));
        if (status.coverage() != null) {
            out.println("  " + status.coverage().summary());
        }
        if (status.advice() != null) {
            out.println("  " + status.advice());
        }
        for (SourceStatus source : status.sources()) {
            String note = source.problem() != null
                    ? "MISSING, until a later 'add " + status.language() + "': " + source.problem()
                    : source.title() + (source.licence() == null ? "" : " (" + source.licence() + ")");
            out.println(Terminal.plain("  " + source.id() + ": " + note));
        }
        out.flush();
    }
}
