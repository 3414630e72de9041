package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Batch;
import org.glossator.internal.cli.io.Invocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** A command that puts a batch of queries to the home's lexicons. */
abstract class QueryCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation main;

    @Mixin
    private Batch batch;

    /** Makes sure of the language before the first query is read, and returns the exit code. */
    <T> int answer(@Nullable String language, List<String> queries, Function<Application, Batch.Task<T>> task)
            throws IOException {
        try (Application app = main.app()) {
            app.languages().require(language);
            return batch.run(main, queries, task.apply(app));
        }
    }
}
