package org.glossator.internal.web;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** Programs that some tests need and a machine may lack. */
public final class Prerequisites {
    private Prerequisites() {}

    /** The program that an environment variable names, or else the first of the usual names on the PATH. */
    public static Optional<Path> find(String variable, String... names) {
        String setting = System.getenv(variable);
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return (setting == null ? Arrays.stream(names) : Stream.of(setting))
                .flatMap(name ->
                        Arrays.stream(folders).map(folder -> Path.of(folder).resolve(name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** As {@link #find}, for tests that cannot run without it. */
    public static Path require(String tests, String variable, String... names) {
        return find(variable, names)
                .orElseThrow(() -> missing(tests, names[0] + " was not found; put it on the PATH, or set " + variable));
    }

    /** What to throw when a prerequisite is missing: it skips the tests and says so, but fails them in CI. */
    public static RuntimeException missing(String tests, String cause) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            return new IllegalStateException("CI must run " + tests + ", but " + cause);
        }
        System.err.println("Skipping " + tests + ": " + cause);
        return new TestAbortedException(cause);
    }
}
