package org.glossator.internal.formats;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.glossator.internal.util.Problem;

/** The bytes of a user's file, unpacked if it is gzip or dictzip. */
public final class FileBytes {
    private static final int BUFFER = 1 << 16;
    private static final long ALWAYS_ALLOWED = 64L << 20;
    private static final int MOST_GROWTH = 200;

    private FileBytes() {}

    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw Problem.badCall(file + " is a folder, not a file");
        }
        if (!Files.exists(file)) {
            throw Problem.notFound(file + ": no such file");
        }
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            return isPacked(in) ? new Unpacked(file, in) : in;
        } catch (IOException e) {
            in.close();
            throw damaged(file, e);
        }
    }

    private static Problem damaged(Path file, IOException fault) {
        String cause = fault instanceof EOFException
                ? "truncated: its packed data ends too soon"
                : "damaged: " + fault.getMessage();
        return Problem.failure(file + " is " + cause, fault);
    }

    public static boolean isPacked(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return isPacked(in);
        }
    }

    private static boolean isPacked(InputStream in) throws IOException {
        in.mark(2);
        boolean packed = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return packed;
    }

    /** How many bytes a file of this size may stand for, by packing or by pointing to the same text many times. */
    public static long mostUnpacked(long size) {
        return Math.max(ALWAYS_ALLOWED, MOST_GROWTH * size);
    }

    private static final class Unpacked extends GZIPInputStream {
        private final Path file;
        private long allowed;

        Unpacked(Path file, InputStream packed) throws IOException {
            super(packed, BUFFER);
            this.file = file;
            this.allowed = mostUnpacked(Files.size(file));
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (allowed < 0) {
                throw Problem.failure(file + " unpacks to more than " + MOST_GROWTH + " times its size");
            }
            try {
                int read = super.read(into, offset, length);
                allowed -= Math.max(read, 0);
                return read;
            } catch (EOFException | ZipException e) {
                throw damaged(file, e);
            }
        }
    }
}
