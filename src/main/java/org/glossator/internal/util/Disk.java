package org.glossator.internal.util;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.Constants;
import org.apache.lucene.util.IOUtils;

/** Writes that survive a crash whole or not at all, and checksums. */
public final class Disk {
    public static final String PART = ".part";
    private static final Pattern UNPORTABLE = Pattern.compile("^\\.|\\.$|[^\\w.-][^.\\w]*");

    /** Windows takes these for devices, with any ending. */
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

    private static final int LONGEST_PIECE = 80;
    private static final int KEPT_OF_PIECE = 30;
    private static final long LONGEST_PAUSE_MILLIS = 1024;

    private Disk() {}

    /** The caller holds a lock on the target, so one temporary name will do, and a crash leaves no litter. */
    public static void write(InputStream content, Path target) throws IOException {
        Path folder = makeFolders(folderOf(target));
        Path part = folder.resolve(target.getFileName() + PART);
        try {
            try (OutputStream out = Files.newOutputStream(part)) {
                content.transferTo(out);
            }
            publish(part, target);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    public static void write(String text, Path target) throws IOException {
        write(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), target);
    }

    /** Parses a small file of the user's; one that is missing has no bytes. A fault is told with the file's name. */
    public static <T> T parse(Path file, int mostMegabytes, Function<byte[], T> parser) {
        try {
            if (Files.size(file) > (long) mostMegabytes << 20) {
                throw Problem.failure("it is larger than " + mostMegabytes + " MB");
            }
            return parser.apply(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            return parser.apply(new byte[0]);
        } catch (IOException e) {
            throw Problem.failure("cannot read " + file + ": " + Causes.of(e), e);
        } catch (Problem problem) {
            throw Problem.failure("cannot read " + file + ": " + problem.getMessage(), problem);
        }
    }

    /** Writes what {@link #parse} can read again. A link to a synchronised folder stays a link. */
    public static void rewrite(Path file, byte[] content, int mostMegabytes) throws IOException {
        if (content.length > (long) mostMegabytes << 20) {
            throw Problem.badCall(file + " would pass its limit of " + mostMegabytes + " MB");
        }
        write(new ByteArrayInputStream(content), Files.exists(file) ? file.toRealPath() : file);
    }

    public static void copy(Path file, Path target) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            write(in, target);
        }
    }

    /** Gives a finished file its name, once its bytes are on the disk. */
    public static void publish(Path finished, Path target) throws IOException {
        try (FileChannel channel = FileChannel.open(finished, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        rename(finished, target);
    }

    /** Puts a file or folder in the place of any other, for good. */
    public static void rename(Path from, Path target) throws IOException {
        move(from, target);
        IOUtils.fsync(folderOf(target), true);
    }

    /** An atomic move. Windows refuses one while a reader or a virus scanner has either file open, which soon passes. */
    public static void move(Path from, Path target) throws IOException {
        for (long pause = 1; ; pause *= 2) {
            try {
                Files.move(from, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                // A sharing violation has no class of its own.
                boolean mayPass = e instanceof AccessDeniedException
                        || (Constants.WINDOWS && e.getClass() == FileSystemException.class);
                if (!mayPass || pause > LONGEST_PAUSE_MILLIS) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }

    /** A file that was synced is still lost with a new folder whose parent was not. */
    public static Path makeFolders(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = folder.toAbsolutePath().getParent();
            if (parent != null) {
                makeFolders(parent);
            }
            Files.createDirectories(folder);
            IOUtils.fsync(folderOf(folder), true);
        }
        return folder;
    }

    /** Changes with the file, which it does not open; empty when there is none. */
    public static String stamp(Path file) {
        try {
            BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
            return about.size() + " " + about.lastModifiedTime() + " " + about.fileKey();
        } catch (IOException absent) {
            return "";
        }
    }

    public static void deleteTree(Path folder) throws IOException {
        IOUtils.rm(folder);
    }

    public static String sha256(Path file) throws IOException {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), newSha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    public static String sha256(byte[] content) {
        return HexFormat.of().formatHex(newSha256().digest(content));
    }

    private static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Stops soon after the limit is passed, and gives the number of bytes read. */
    public static long transfer(InputStream in, OutputStream out, long mostBytes) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        int read;
        while (total <= mostBytes && (read = in.read(buffer)) >= 0) {
            out.write(buffer, 0, read);
            total += read;
        }
        return total;
    }

    /** A plain, short name that keeps different names apart, and gives files with one stem one stem still. */
    public static String portableName(String name) {
        String[] pieces =
                UNPORTABLE.matcher(name).replaceAll(run -> mark(run.group())).split("\\.", -1);
        pieces[0] = isDevice(pieces[0]) ? mark(pieces[0]) + pieces[0] : pieces[0];
        return Stream.of(pieces).map(Disk::shortened).collect(Collectors.joining("."));
    }

    public static boolean isDevice(String stem) {
        return DEVICE.matcher(stem).matches();
    }

    private static String shortened(String piece) {
        return piece.length() <= LONGEST_PIECE
                ? piece
                : piece.substring(0, KEPT_OF_PIECE) + mark(piece) + piece.substring(piece.length() - KEPT_OF_PIECE);
    }

    private static String mark(String text) {
        return "_" + Integer.toHexString(text.hashCode());
    }

    /** A name that any file system takes, in any locale. */
    public static String plainName(String name) {
        return name.replaceAll("[^A-Za-z0-9._-]", "_");
    }

    /** For a path in a catalogue or a manifest, which decides where files are read and unpacked. */
    public static void requirePlainPath(String path) {
        if (!path.matches("[\\w+@-][\\w.+@-]*(/[\\w+@-][\\w.+@-]*)*+")) {
            throw Problem.failure("'" + path + "' is not a plain relative path");
        }
    }
}
