package org.glossator.internal.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.sources.imports.ImportRequest;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A command's file, or its standard input. A pipe is copied to disk, since finding the encoding reads it twice. */
public final class TextInput implements Closeable {
    private static final int BEGINNING = 1 << 16;

    final Path path;
    public final String name;
    private final ReadOptions options;
    private final boolean isCopy;

    public TextInput(@Nullable Path file, InputStream standard, @Nullable String language, @Nullable String encoding)
            throws IOException {
        options = ImportRequest.options(language, encoding, null);
        Path named = file == null || file.toString().equals("-") ? null : file;
        name = named == null ? "standard input" : named.toString();
        if (named != null && (Files.isRegularFile(named) || Files.isDirectory(named) || !Files.exists(named))) {
            path = named;
            isCopy = false;
            return;
        }
        path = Files.createTempFile("glossator-", ".txt");
        path.toFile().deleteOnExit();
        isCopy = true;
        try (InputStream in = named == null ? standard : Files.newInputStream(named);
                OutputStream out = Files.newOutputStream(path)) {
            in.transferTo(out);
        }
    }

    public Reader open() throws IOException {
        return TextLines.open(path, options);
    }

    /** Enough of the text to tell its format. */
    public String beginning() throws IOException {
        try (Reader text = open()) {
            char[] chars = new char[BEGINNING];
            return new String(chars, 0, Math.max(0, text.read(chars)));
        }
    }

    /** The problem as the user should see it, with no word of the copy. */
    public Problem reworded(Problem problem) {
        return isCopy && problem.getMessage().contains(path.toString())
                ? Problem.failure(problem.getMessage().replace(path.toString(), name), problem)
                : problem;
    }

    @Override
    public void close() throws IOException {
        if (isCopy) {
            Files.deleteIfExists(path);
        }
    }
}
