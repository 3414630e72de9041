package org.glossator.internal.sources.download;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.util.Disk;

/**
 * One package's folder in the cache. A file counts only when the checksum beside it, written last, fits it; so
 * neither a crash nor a half-made copy of the cache can pass for a dictionary.
 */
record CachedPackage(Path folder) {
    Path lock() {
        return folder.resolve("lock");
    }

    /** Where a download lies until it is checked. */
    Path partial() {
        return folder.resolve("partial");
    }

    /** Archives are kept, since another language may need other files from them. */
    Path archive(String name) {
        return folder.resolve("archives").resolve(name);
    }

    Path file(String path) {
        return folder.resolve("files").resolve(path);
    }

    List<Path> files(List<String> paths) {
        return paths.stream().map(this::file).toList();
    }

    static boolean isWhole(Path file) {
        try {
            return Files.readString(checksumOf(file)).strip().equals(Disk.sha256(file));
        } catch (IOException e) {
            return false;
        }
    }

    static boolean isDamaged(Path file) {
        return Files.exists(checksumOf(file)) && !isWhole(file);
    }

    static void markWhole(Path file) throws IOException {
        Disk.write(Disk.sha256(file) + "\n", checksumOf(file));
    }

    static void unmark(Path file) throws IOException {
        Files.deleteIfExists(checksumOf(file));
    }

    private static Path checksumOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".sha256");
    }
}
