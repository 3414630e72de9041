package org.glossator.internal.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Exclusive locks that hold between processes and between threads, and that end with their process. */
public final class Locks {
    // A file lock belongs to the whole process, so its threads must take turns before they ask for it.
    private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

    private static final long POLL_MILLIS = 50;

    private Locks() {}

    public static Closeable acquire(Path file) throws IOException {
        Path folder = Disk.folderOf(file);
        Disk.makeFolders(folder);
        Semaphore turn =
                TURNS.computeIfAbsent(folder.toRealPath().resolve(file.getFileName()), path -> new Semaphore(1, true));
        try {
            turn.acquire();
        } catch (InterruptedException e) {
            throw interrupted(file);
        }
        try {
            return releasing(locked(file), turn);
        } catch (IOException | RuntimeException e) {
            turn.release();
            throw e;
        }
    }

    private static FileChannel locked(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            // Linux takes a wait for a deadlock when another thread holds a lock that the other process is waiting for.
            while (channel.tryLock() == null) {
                Thread.sleep(POLL_MILLIS);
            }
            return channel;
        } catch (InterruptedException e) {
            channel.close();
            throw interrupted(file);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static IOException interrupted(Path file) {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted while waiting for " + file);
    }

    private static Closeable releasing(FileChannel channel, Semaphore turn) {
        AtomicBoolean held = new AtomicBoolean(true);
        return () -> {
            if (held.getAndSet(false)) {
                try {
                    channel.close();
                } finally {
                    turn.release();
                }
            }
        };
    }
}
