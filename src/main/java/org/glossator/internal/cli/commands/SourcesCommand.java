package org.glossator.internal.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.features.sources.SourceService;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.util.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "sources", description = "List, order, switch off and remove a language's sources.")
final class SourcesCommand {
    @ParentCommand
    private Invocation main;

    static final class Chosen {
        @Option(names = "--lang", required = true, paramLabel = "L", description = "The language.")
        private String language;

        @Parameters(arity = "1..*", paramLabel = "ID", description = "Sources, as 'sources list' names them.")
        private List<String> ids;
    }

    @Command(name = "list", description = "List the sources in their order.")
    void list(
            @Option(names = "--lang", paramLabel = "L", description = "The language (default: each).") @Nullable
                    String language,
            @Option(names = "--json", description = "Write a line of JSON for each language.") boolean json) {
        try (Application app = main.app()) {
            List<String> codes = language != null
                    ? List.of(language)
                    : app.languages().statuses().stream()
                            .map(LanguageStatus::language)
                            .toList();
            for (String code : codes) {
                SourceService.Sources sources = app.sources().list(code);
                if (json) {
                    main.out.println(Json.write(sources));
                } else {
                    print(sources);
                }
            }
        }
    }

    @Command(name = "order", description = "Put these sources first, in this order.")
    void order(@Mixin Chosen chosen) {
        change(chosen, library -> library.putFirst(chosen.language, chosen.ids));
    }

    @Command(name = "off", description = "Stop using sources, but keep them.")
    void off(@Mixin Chosen chosen) {
        change(chosen, library -> library.enable(chosen.language, chosen.ids, false));
    }

    @Command(name = "on", description = "Use sources again.")
    void on(@Mixin Chosen chosen) {
        change(chosen, library -> library.enable(chosen.language, chosen.ids, true));
    }

    @Command(name = "remove", description = "Remove sources; 'add' brings back those of the catalogue.")
    void remove(@Mixin Chosen chosen) {
        change(chosen, library -> library.remove(chosen.language, chosen.ids));
    }

    private void change(Chosen chosen, Consumer<SourceService> change) {
        try (Application app = main.app()) {
            change.accept(app.sources());
            print(app.sources().list(chosen.language));
        }
    }

    private void print(SourceService.Sources sources) {
        main.out.println(sources.language() + (sources.sources().isEmpty() ? ": no sources" : ":"));
        for (SourceService.Listed source : sources.sources()) {
            String size = source.entries() == null ? "" : String.format(Locale.ROOT, ", %,d entries", source.entries());
            main.out.println(Terminal.plain((source.enabled() ? "  on   " : "  off  ") + source.id() + ": "
                    + source.title() + " (" + (source.imported() ? source.format() : "catalogue") + size + ")"
                    + (source.problem() == null ? "" : " MISSING: " + source.problem())));
        }
    }
}
