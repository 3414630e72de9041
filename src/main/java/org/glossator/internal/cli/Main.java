package org.glossator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.glossator.internal.model.Problem;
import org.glossator.internal.service.Lexicons;
import org.glossator.internal.sources.Catalogue;
import org.glossator.internal.sources.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line: what all commands share. */
@Command(
        name = "glossator",
        description = "Explains the words that a dictionary cannot find.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description =
                    "The folder of index/ and dictionaries/. Default: GLOSSATOR_HOME, the checkout, or your data folder.")
    private @Nullable Path home;

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;

    Main(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new PrintWriter(out, false, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
    }

    public static void main(String[] arguments) {
        // No option has these types, and picocli would load them all, and look for Groovy, at each start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        if (Runtime.version().feature() > 17) {
            // There Lucene would say at each start which of Java's newer means it uses.
            Logger.getLogger("").setLevel(Level.SEVERE);
        }
        System.exit(run(
                arguments,
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err)));
    }

    /** Returns the exit code. */
    public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
        Main main = new Main(in, out, err);
        HeadStart.forCall(List.of(arguments));
        try {
            return Commands.forCall(main, arguments)
                    .setOut(main.out)
                    .setErr(main.err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((wrong, unused) -> main.fail(
                            wrong.getMessage() + "; see '"
                                    + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'",
                            ExitCode.USAGE))
                    .setExecutionExceptionHandler((fault, command, parsed) -> main.fail(fault))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            return main.fail("out of memory; give Java more, as in JAVA_OPTS=-Xmx2g", ExitCode.SOFTWARE);
        } finally {
            main.out.flush();
        }
    }

    /** Says what went wrong, and returns the exit code for it. */
    int fail(Exception fault) {
        if (fault instanceof Problem problem) {
            return fail(problem.getMessage(), problem.isWrongCall() ? ExitCode.USAGE : ExitCode.SOFTWARE);
        }
        if (System.getenv("GLOSSATOR_DEBUG") != null) {
            fault.printStackTrace(err);
        }
        return fail(fault.toString(), ExitCode.SOFTWARE);
    }

    private int fail(String cause, int exitCode) {
        warn(cause);
        return exitCode;
    }

    void warn(String cause) {
        err.println("glossator: " + Terminal.plain(cause));
    }

    Home home() {
        return Home.locate(home);
    }

    Lexicons lexicons() {
        return lexicons(home());
    }

    Lexicons lexicons(Home opened) {
        return new Lexicons(opened, Catalogue.standard(), line -> err.println(Terminal.plain(line)));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Glossator " + (version == null ? "(unpackaged)" : version)};
        }
    }
}
