package org.glossator.internal.sources.download;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.glossator.internal.util.Disk;
import org.tukaani.xz.XZInputStream;

/** Takes named files out of a Debian package, a jar or zip, or a compressed tar. */
final class Archives {
    private Archives() {}

    /**
     * @param wanted each path in the archive with the file to write it to; names in the archive are only compared
     */
    static void unpack(Path archive, Map<String, Path> wanted) throws IOException {
        Map<String, Path> left = new HashMap<>(wanted);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(archive), 1 << 16)) {
            if (startsWith(in, "!<arch>\n")) {
                fromDebian(archive, in, left);
            } else if (startsWith(in, "PK\3\4")) {
                fromZip(archive, left);
            } else if (isGzip(in) || isXz(in) || left.size() != 1) {
                fromTar(in, left);
            } else {
                // Not an archive: the download is the one file itself.
                Disk.write(in, left.values().iterator().next());
                left.clear();
            }
        }
        if (!left.isEmpty()) {
            throw new IOException("it holds no " + String.join(", ", new TreeSet<>(left.keySet())));
        }
    }

    private static void fromDebian(Path archive, InputStream in, Map<String, Path> left) throws IOException {
        ArArchiveInputStream members = new ArArchiveInputStream(in);
        for (ArchiveEntry member = members.getNextEntry(); member != null; member = members.getNextEntry()) {
            if (member.getName().equals("data.tar.zst")) {
                throughDpkg(archive, left);
                return;
            } else if (member.getName().startsWith("data.tar")) {
                fromTar(new BufferedInputStream(members, 1 << 16), left);
                return;
            }
        }
    }

    /** Ubuntu packs with Zstandard, which commons-compress reads only through a native library. */
    private static void throughDpkg(Path archive, Map<String, Path> left) throws IOException {
        Process dpkg = new ProcessBuilder(
                        "dpkg-deb", "--fsys-tarfile", archive.toAbsolutePath().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream tar = new BufferedInputStream(dpkg.getInputStream())) {
            fromTar(tar, left);
        } finally {
            dpkg.destroy();
        }
    }

    private static void fromZip(Path archive, Map<String, Path> left) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (String path : List.copyOf(left.keySet())) {
                ZipEntry entry = zip.getEntry(path);
                if (entry != null && !entry.isDirectory()) {
                    Disk.write(zip.getInputStream(entry), Objects.requireNonNull(left.remove(path)));
                }
            }
        }
    }

    private static void fromTar(InputStream in, Map<String, Path> left) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(decompressed(in), "UTF-8")) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                boolean regular = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
                Path target = regular ? left.remove(entry.getName().replaceFirst("^\\./", "")) : null;
                if (target != null) {
                    Disk.write(tar, target);
                }
                if (left.isEmpty()) {
                    return;
                }
            }
        }
    }

    private static InputStream decompressed(InputStream in) throws IOException {
        if (isGzip(in)) {
            return new GZIPInputStream(in);
        }
        return isXz(in) ? new XZInputStream(in) : in;
    }

    private static boolean isGzip(InputStream in) throws IOException {
        return startsWith(in, "\037\213");
    }

    private static boolean isXz(InputStream in) throws IOException {
        return startsWith(in, "\3757zXZ");
    }

    private static boolean startsWith(InputStream in, String magic) throws IOException {
        in.mark(magic.length());
        byte[] start = in.readNBytes(magic.length());
        in.reset();
        return new String(start, StandardCharsets.ISO_8859_1).equals(magic);
    }
}
