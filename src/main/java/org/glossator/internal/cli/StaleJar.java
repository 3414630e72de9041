package org.glossator.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;

/** Tells glossator.cmd, which cannot compare times itself, whether a clone's jar must be built again. */
public final class StaleJar {
    /** What the jar is made from; the Unix launcher has the same list. */
    static final String SOURCES =
            "pom.xml config/popup.xml src/main web dictionaries/catalogue.json dictionaries/core dictionaries/grammar";

    private StaleJar() {}

    /** Takes the clone and its jar. Exits with 0 only if the jar is fresh, so one that lacks this class is stale. */
    public static void main(String[] arguments) throws IOException {
        System.exit(isStale(Path.of(arguments[0]), Path.of(arguments[1])) ? 1 : 0);
    }

    static boolean isStale(Path clone, Path jar) throws IOException {
        FileTime built = Files.getLastModifiedTime(jar);
        for (String source : SOURCES.split(" ", -1)) {
            // A folder's own time shows that a file has gone from it.
            try (Stream<Path> newer = Files.find(
                    clone.resolve(source),
                    Integer.MAX_VALUE,
                    (file, about) -> about.lastModifiedTime().compareTo(built) > 0)) {
                if (newer.findAny().isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }
}
