package org.glossator.internal.sources.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.Scratch;

/** A file that was sent to the server, on disk until it is closed. */
public final class Upload implements AutoCloseable {
    private static final int LONGEST_NAME = 200;

    private final Scratch scratch;
    private final Path file;

    public Upload(String name) {
        if (name.length() > LONGEST_NAME || !name.matches("[^/\\\\\\p{Cc}]+") || name.matches("\\.+")) {
            throw Problem.badCall(
                    "the name must be that of a file, with no folder, in at most " + LONGEST_NAME + " characters");
        }
        scratch = new Scratch();
        file = scratch.root().resolve(Disk.portableName(name));
    }

    public Path file() {
        return file;
    }

    /** False if the content goes on past the limit. */
    public boolean receive(InputStream content, long mostBytes) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            return Disk.transfer(content, out, mostBytes) <= mostBytes;
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}
