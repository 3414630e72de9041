package org.glossator.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Help;

/** The examples that end each command's help. They are read only when help is shown, and are never wrapped. */
public final class Examples {
    private static final String FILE = "examples.txt";

    private Examples() {}

    static String section(Help help) {
        return of(help.commandSpec().qualifiedName()).stream()
                .map(line -> "  " + line + System.lineSeparator())
                .collect(Collectors.joining("", "%nExamples:%n".formatted(), ""));
    }

    /** The lines under the command's full name, such as {@code glossator word add}. */
    public static List<String> of(String command) {
        try (InputStream in = Objects.requireNonNull(Examples.class.getResourceAsStream(FILE), FILE)) {
            Stream<String> lines = new String(in.readAllBytes(), UTF_8).lines();
            return lines.dropWhile(line -> !line.equals("[" + command + "]"))
                    .skip(1)
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
