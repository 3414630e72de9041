package org.glossator.internal.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;

/** A file that a command will write. It is checked before the work begins, and replaced whole or not at all. */
public final class OutputFile {
    private final Path path;

    public OutputFile(Path path, List<Path> inputs) {
        this.path = path;
        if (Files.isDirectory(path)) {
            throw Problem.badCall(path + " is a folder; name a file to write");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw Problem.badCall("cannot write " + path + ": there is no such folder");
        }
        try {
            for (Path input : inputs) {
                if (Files.isRegularFile(input) && Files.exists(path) && Files.isSameFile(input, path)) {
                    throw Problem.badCall(path + " is a text that is read; name another file to write");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void write(String content) {
        try {
            if (!Files.exists(path)) {
                replace(path, content);
            } else if (Files.isRegularFile(path)) {
                replace(path.toRealPath(), content);
            } else {
                Files.writeString(path, content, UTF_8);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static void replace(Path target, String content) throws IOException {
        Path beside = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.writeString(beside, content, UTF_8);
            Disk.move(beside, target);
        } finally {
            Files.deleteIfExists(beside);
        }
    }

    private Problem failure(IOException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return Problem.failure("cannot write " + path + ": " + cause, e);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
