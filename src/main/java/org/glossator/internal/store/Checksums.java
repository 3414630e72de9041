package org.glossator.internal.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Checks the files of one generation against their checksums. That takes too long for every command, so modification
 * times say when it is due: the pointer to a generation is younger than all its files, unless something wrote to them.
 */
public final class Checksums {
    private static final long FAULT_PAUSE_NANOS = Duration.ofSeconds(10).toNanos();

    /** Why the files are looked at; on each occasion they are read if they were written to. */
    public enum Occasion {
        OPENING,
        /** There is time to spare, so they are also read if this process has not yet read them. */
        LEISURE,
        /** Reading from them has failed. A fault with another cause may come often, so there is a pause between checks. */
        FAULT
    }

    private final Path pointer;
    private final List<Path> folders;
    private final boolean mayWrite;
    private @Nullable Instant verified;
    private @Nullable Long lastFault;

    /** The folders hold what the generation consists of, and all their files end in Lucene's footer. */
    public Checksums(Path generation, List<Path> folders, boolean mayWrite) {
        this.pointer = generation.resolveSibling(Generations.POINTER);
        this.folders = folders;
        this.mayWrite = mayWrite;
    }

    /** Fails if the occasion calls for a check and a file does not pass it. */
    public synchronized void verify(Occasion occasion) throws IOException {
        List<Path> files = new ArrayList<>();
        Instant written = Instant.MIN;
        for (Path folder : folders) {
            written = Collections.max(List.of(written, list(folder, files)));
        }
        boolean isDue =
                verified != null ? !written.equals(verified) : occasion != Occasion.OPENING || isAfterPointer(written);
        if (occasion == Occasion.FAULT && (lastFault == null || System.nanoTime() - lastFault > FAULT_PAUSE_NANOS)) {
            lastFault = System.nanoTime();
            isDue = true;
        }
        if (isDue) {
            verified = null;
            for (Path file : files) {
                read(file);
            }
            verified = written;
            if (mayWrite && isAfterPointer(written)) {
                // Only saves later commands the reading, as after the home was copied.
                FileTime later = FileTime.from(written.plusMillis(1));
                IOUtils.closeWhileHandlingException(() -> Files.setLastModifiedTime(pointer, later));
            }
        }
    }

    private boolean isAfterPointer(Instant written) throws IOException {
        return !Files.exists(pointer)
                || !written.isBefore(Files.getLastModifiedTime(pointer).toInstant());
    }

    /** Collects the files, and gives the time of the last write to any. */
    private static Instant list(Path folder, List<Path> files) throws IOException {
        Instant latest = Instant.MIN;
        for (String name : FSDirectory.listAll(folder)) {
            if (!name.startsWith(".") && !name.equals(IndexWriter.WRITE_LOCK_NAME)) {
                Path child = folder.resolve(name);
                BasicFileAttributes about = Files.readAttributes(child, BasicFileAttributes.class);
                Instant written = about.isDirectory()
                        ? list(child, files)
                        : about.lastModifiedTime().toInstant();
                if (!about.isDirectory()) {
                    files.add(child);
                }
                latest = written.isAfter(latest) ? written : latest;
            }
        }
        return latest;
    }

    /** Not mapped, so that a bad sector or a file that shrinks meanwhile is a plain exception. */
    private static void read(Path file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            long left = Files.size(file) - Long.BYTES;
            for (; left > 0; left -= buffer.length) {
                int length = (int) Math.min(left, buffer.length);
                in.readFully(buffer, 0, length);
                checksum.update(buffer, 0, length);
            }
            if (Files.size(file) < CodecUtil.footerLength() || in.readLong() != checksum.getValue()) {
                throw new IOException("the file " + file.getFileName() + " fails its checksum");
            }
        }
    }
}
