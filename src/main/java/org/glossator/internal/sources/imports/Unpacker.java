package org.glossator.internal.sources.imports;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.tukaani.xz.XZInputStream;

/** Unpacks a user's archives. Its limits hold for all that one import unpacks, by the bytes that really come out. */
public final class Unpacker {
    private static final int TAR_HEADER = 512;
    private static final int XZ_MEMORY_KIB = 128 * 1024;
    private static final Pattern ESCAPING = Pattern.compile("^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.([/\\\\]|$)");

    /** What may be unpacked; {@code nesting} is how many archives may lie one within another. */
    public record Limits(long bytes, int entries, int nesting) {
        static final Limits STANDARD = new Limits(4L << 30, 100_000, 3);
    }

    private enum Packing {
        ZIP,
        GZIP,
        XZ,
        BZIP2,
        TAR,
        NONE
    }

    private final Limits limits;
    private final Consumer<String> progress;
    private long bytes;
    private int entries;

    Unpacker(Limits limits, Consumer<String> progress) {
        this.limits = limits;
        this.progress = progress;
    }

    static boolean isArchive(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return packing(in) != Packing.NONE;
        }
    }

    private static Packing packing(InputStream in) throws IOException {
        in.mark(TAR_HEADER);
        byte[] head = in.readNBytes(TAR_HEADER);
        in.reset();
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return Packing.ZIP;
        } else if (start.startsWith("\037\213")) {
            return Packing.GZIP;
        } else if (start.startsWith("\3757zXZ")) {
            return Packing.XZ;
        } else if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
            return Packing.BZIP2;
        }
        return TarArchiveInputStream.matches(head, head.length) ? Packing.TAR : Packing.NONE;
    }

    void unpack(Path archive, Path folder) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(archive), 1 << 16)) {
            Files.createDirectories(folder);
            switch (packing(in)) {
                case ZIP -> fromZip(archive, folder);
                case GZIP -> fromStream(new GZIPInputStream(in, 1 << 16), archive, folder);
                case XZ -> fromStream(new XZInputStream(in, XZ_MEMORY_KIB), archive, folder);
                case BZIP2 -> fromStream(new BZip2CompressorInputStream(in, true), archive, folder);
                default -> fromStream(in, archive, folder);
            }
        } catch (EOFException e) {
            throw Problem.failure("cannot unpack " + archive + ": it is truncated", e);
        } catch (IOException | IllegalArgumentException e) {
            throw Problem.failure("cannot unpack " + archive + ": " + Causes.of(e), e);
        }
    }

    private void fromZip(Path archive, Path folder) throws IOException {
        try (ZipFile zip = openZip(archive)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (admits(entry.getName(), entry.getSize(), entry.isDirectory(), !entry.isUnixSymlink())) {
                    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                        write(in, folder, entry.getName());
                        if (in.getChecksum().getValue() != entry.getCrc()) {
                            throw new IOException(entry.getName() + " is damaged: its checksum is wrong");
                        }
                    }
                }
            }
        }
    }

    private static ZipFile openZip(Path archive) throws IOException {
        try {
            // Names not marked as UTF-8 are in some code page; Latin-1 at least keeps them apart.
            return ZipFile.builder()
                    .setPath(archive)
                    .setCharset(StandardCharsets.ISO_8859_1)
                    .get();
        } catch (IOException e) {
            throw new IOException("it is truncated or damaged: its list of files cannot be read", e);
        }
    }

    private void fromStream(InputStream decompressed, Path archive, Path folder) throws IOException {
        try (InputStream in = new BufferedInputStream(decompressed, 1 << 16)) {
            if (packing(in) != Packing.TAR) {
                write(in, folder, ImportRequest.nameOf(archive).replaceFirst("(?i)(?<=[^.])\\.(gz|xz|bz2)$", ""));
                return;
            }
            TarArchiveInputStream tar = new TarArchiveInputStream(in, "ISO-8859-1");
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                boolean special = entry.isSymbolicLink()
                        || entry.isLink()
                        || entry.isFIFO()
                        || entry.isBlockDevice()
                        || entry.isCharacterDevice();
                if (admits(entry.getName(), entry.getRealSize(), entry.isDirectory(), !special)) {
                    write(tar, folder, entry.getName());
                } else {
                    pour(tar, OutputStream.nullOutputStream());
                }
            }
            // The compressor's checksum comes after the end of the tar.
            pour(in, OutputStream.nullOutputStream());
        }
    }

    private boolean admits(String name, long statedSize, boolean isFolder, boolean isRegular) throws IOException {
        if (++entries > limits.entries()) {
            throw new IOException("it holds more than " + limits.entries() + " files");
        }
        if (ESCAPING.matcher(name).find()) {
            throw new IOException("the path '" + name + "' leads outside its folder");
        }
        if (statedSize > limits.bytes() - bytes) {
            throw tooLarge();
        }
        if (!isRegular) {
            progress.accept("left out " + name + ": it is a link or a device");
        }
        return isRegular && !isFolder;
    }

    private void write(InputStream in, Path folder, String name) throws IOException {
        List<String> steps = Stream.of(name.split("[/\\\\]"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        if (steps.stream().anyMatch(Finder::isHidden)) {
            pour(in, OutputStream.nullOutputStream());
            return;
        }
        Path target = folder.resolve(steps.stream().map(Disk::portableName).collect(Collectors.joining("/")));
        Files.createDirectories(Disk.folderOf(target));
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
            pour(in, out);
        } catch (FileAlreadyExistsException e) {
            throw new IOException("it holds '" + name + "' twice", e);
        }
    }

    private void pour(InputStream in, OutputStream out) throws IOException {
        bytes += Disk.transfer(in, out, limits.bytes() - bytes);
        if (bytes > limits.bytes()) {
            throw tooLarge();
        }
    }

    private IOException tooLarge() {
        return new IOException("it unpacks to more than " + limits.bytes() + " bytes");
    }
}
