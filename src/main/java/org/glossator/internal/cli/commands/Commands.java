package org.glossator.internal.cli.commands;

import java.util.List;
import org.glossator.internal.cli.io.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The commands, in the order of the help. Modelling them all is slow, so a call gets only the one that it names. */
public final class Commands {
    private static final List<Class<?>> ALL = List.of(
            ServeCommand.class,
            AddCommand.class,
            ImportCommand.class,
            SourcesCommand.class,
            ExportCommand.class,
            WordCommand.class,
            CorpusCommand.class,
            ConcordanceCommand.class,
            LookupCommand.class,
            SearchCommand.class,
            RulesCommand.class,
            FitCommand.class,
            GuessCommand.class,
            CoinCommand.class,
            ExpandCommand.class,
            SegmentCommand.class,
            TrainCommand.class,
            TagCommand.class,
            ReportCommand.class,
            RecipesCommand.class,
            LanguagesCommand.class,
            CatalogueCommand.class,
            CompletionCommand.class);

    private Commands() {}

    public static CommandLine all(Invocation main) {
        return with(main, ALL);
    }

    /** All of them unless the arguments begin with a command's name, for help or for an error that suggests one. */
    public static CommandLine forCall(Invocation main, String... arguments) {
        int at = 0;
        while (at < arguments.length && arguments[at].startsWith("--home")) {
            at += arguments[at].equals("--home") ? 2 : 1;
        }
        for (Class<?> command : ALL) {
            if (at < arguments.length
                    && command.getAnnotation(Command.class).name().equals(arguments[at])) {
                return with(main, List.of(command));
            }
        }
        return all(main);
    }

    private static CommandLine with(Invocation main, List<Class<?>> commands) {
        CommandLine line = new CommandLine(main);
        commands.forEach(line::addSubcommand);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, Examples::section);
        return line.setHelpSectionMap(line.getHelpSectionMap());
    }
}
