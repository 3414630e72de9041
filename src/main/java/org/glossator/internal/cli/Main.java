package org.glossator.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.glossator.internal.cli.commands.Commands;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.startup.HeadStart;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ScopeType;

/** The command line's entry point. */
@Command(
        name = "glossator",
        description = "Explains the words that a dictionary cannot find.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main extends Invocation {
    public Main(InputStream in, OutputStream out, OutputStream err) {
        super(in, out, err);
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

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Glossator " + (version == null ? "(unpackaged)" : version)};
        }
    }
}
