package org.glossator.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Locks;
import org.glossator.internal.util.Problem;

/** The file in which a home states its format. A home without it has format 1. */
record HomeFormat(Path file) {
    /** Raise it when an earlier release would misread or damage what a home stores. */
    private static final int VERSION = 1;

    private static final String PREFIX = "format ";

    /** Refuses a home that this release cannot read. */
    void require() {
        if (!Files.exists(file)) {
            return;
        }
        int version = stated();
        if (version > VERSION) {
            throw Problem.failure("the home " + Disk.folderOf(file) + " has format " + version
                    + ", and this Glossator reads only up to " + VERSION + "; use a newer Glossator");
        }
    }

    private int stated() {
        try {
            for (String line : Files.readAllLines(file, ISO_8859_1)) {
                if (line.strip().matches(PREFIX + "[1-9][0-9]{0,8}")) {
                    return Integer.parseInt(line.strip().substring(PREFIX.length()));
                }
            }
        } catch (IOException e) {
            throw Problem.failure("cannot read " + file + ": " + Causes.of(e), e);
        }
        throw Problem.failure(file + " is damaged: it should have a line such as '" + PREFIX + VERSION + "'");
    }

    /** Called before each change, since a newer release may have taken the home over while a server ran. */
    void state(Path lockFile) throws IOException {
        if (!Files.exists(file)) {
            Closeable lock = Locks.acquire(lockFile);
            try (lock) {
                if (!Files.exists(file)) {
                    Disk.write("# This folder is a home of Glossator.\n" + PREFIX + VERSION + "\n", file);
                }
            }
        }
        require();
    }
}
