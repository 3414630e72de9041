package org.glossator.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/** A language's folder of indexes. A new one is built beside the old, and one renamed file makes it current. */
public record Generations(Path folder) {
    static final String POINTER = "current";
    private static final String NEXT_POINTER = POINTER + ".new";

    public Optional<Path> current() throws IOException {
        try {
            String name = new String(Files.readAllBytes(folder.resolve(POINTER)), US_ASCII);
            return Optional.of(name).filter(text -> text.matches("[0-9a-f-]+")).map(folder::resolve);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** The caller holds the language's lock. If the build fails, the old index stays current. */
    public void replace(IOConsumer<Path> build) throws IOException {
        // What a killed build left may be the very room that this one needs.
        sweep();
        try {
            Path next = Files.createDirectories(folder.resolve(UUID.randomUUID().toString()));
            build.accept(next);
            IOUtils.fsync(next, true);
            pointTo(next);
        } finally {
            sweep();
        }
    }

    /** Makes a finished generation current. */
    public void pointTo(Path generation) throws IOException {
        Path pointer = Files.writeString(folder.resolve(NEXT_POINTER), String.valueOf(generation.getFileName()));
        IOUtils.fsync(pointer, false);
        IOUtils.fsync(folder, true);
        Files.move(pointer, folder.resolve(POINTER), StandardCopyOption.ATOMIC_MOVE);
        IOUtils.fsync(folder, true);
    }

    /** Removes all but the current generation. Windows keeps files that a server has open; they go the next time. */
    public void sweep() {
        IOUtils.closeWhileHandlingException(() -> {
            Optional<Path> kept = current();
            Files.deleteIfExists(folder.resolve(NEXT_POINTER));
            try (Stream<Path> children = Files.list(folder)) {
                IOUtils.rm(children.filter(child -> Files.isDirectory(child) && !kept.equals(Optional.of(child)))
                        .toArray(Path[]::new));
            }
        });
    }
}
