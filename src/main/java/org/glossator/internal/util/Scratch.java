package org.glossator.internal.util;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** A private temporary folder, made on first use. */
public final class Scratch implements AutoCloseable {
    private @Nullable Path root;

    public Path root() {
        if (root == null) {
            try {
                root = Files.createTempDirectory("glossator-import");
            } catch (IOException e) {
                throw Problem.failure("cannot make a temporary folder: " + Causes.of(e), e);
            }
        }
        return root;
    }

    @Override
    public void close() {
        Path made = root;
        if (made != null) {
            IOUtils.closeWhileHandlingException(() -> Disk.deleteTree(made));
        }
    }
}
