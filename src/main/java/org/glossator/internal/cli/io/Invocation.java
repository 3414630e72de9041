package org.glossator.internal.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.glossator.internal.app.Application;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** One run of the command line: its streams and its home, which all commands share. */
public class Invocation {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description =
                    "The folder of index/ and dictionaries/. Default: GLOSSATOR_HOME, the checkout, or your data folder.")
    private @Nullable Path home;

    public final InputStream in;
    public final PrintWriter out;
    public final PrintWriter err;

    protected Invocation(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new PrintWriter(out, false, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
    }

    /** Says what went wrong, and returns the exit code for it. */
    public int fail(Exception fault) {
        if (fault instanceof Problem problem) {
            return fail(problem.getMessage(), problem.isWrongCall() ? ExitCode.USAGE : ExitCode.SOFTWARE);
        }
        if (System.getenv("GLOSSATOR_DEBUG") != null) {
            fault.printStackTrace(err);
        }
        return fail(fault.toString(), ExitCode.SOFTWARE);
    }

    public int fail(String cause, int exitCode) {
        warn(cause);
        return exitCode;
    }

    public void warn(String cause) {
        err.println("glossator: " + Terminal.plain(cause));
    }

    public Home home() {
        return Home.locate(home);
    }

    public Application app() {
        return Application.forCommand(home(), Catalogue.standard(), this::report);
    }

    public void report(String progress) {
        err.println(Terminal.plain(progress));
    }
}
