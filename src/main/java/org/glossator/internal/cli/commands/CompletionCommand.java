package org.glossator.internal.cli.commands;

import org.glossator.internal.cli.io.Invocation;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "completion", description = "Write the script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Override
    public void run() {
        main.out.print(AutoComplete.bash("glossator", Commands.all(main)));
    }
}
