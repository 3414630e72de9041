package org.glossator.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.util.Disk;

/**
 * A folder of generations. A new one is built beside the old, and one renamed file makes it current.
 *
 * @param needs gives the other folders here that a generation refers to
 */
public record Generations(Path folder, IOFunction<Path, List<Path>> needs) {
    static final String POINTER = "current";
    private static final String NEXT_POINTER = POINTER + ".new";

    public Generations(Path folder) {
        this(folder, generation -> List.of());
    }

    /** An empty folder, which is swept away unless a current generation comes to need it. */
    public Path newFolder() throws IOException {
        return Files.createDirectories(folder.resolve(UUID.randomUUID().toString()));
    }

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
            Path next = newFolder();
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
        Disk.move(pointer, folder.resolve(POINTER));
        IOUtils.fsync(folder, true);
    }

    /** Removes what the current generation does not need. Windows keeps files that a server has open; they go the next time. */
    public void sweep() {
        IOUtils.closeWhileHandlingException(() -> {
            Files.deleteIfExists(folder.resolve(NEXT_POINTER));
            Set<Path> kept = new HashSet<>();
            for (Path generation : current().stream().toList()) {
                kept.add(generation);
                kept.addAll(needs.apply(generation));
            }
            try (Stream<Path> children = Files.list(folder)) {
                IOUtils.rm(children.filter(child -> Files.isDirectory(child) && !kept.contains(child))
                        .toArray(Path[]::new));
            }
        });
    }
}
