package org.glossator.internal.cli.io;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --encoding} of a command that reads the user's files. */
public final class EncodingOption {
    @Option(names = "--encoding", paramLabel = "E", description = "Such as windows-1251; detected when left out.")
    @Nullable
    public String name;
}
