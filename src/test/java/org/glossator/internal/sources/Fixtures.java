package org.glossator.internal.sources;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.download.DownloadCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Small archives, and ways to look at sources. */
public final class Fixtures {
    private Fixtures() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    public static Path write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    public static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(utf8(file.getValue()));
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] tgz(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        tar(files, new GZIPOutputStream(bytes));
        return bytes.toByteArray();
    }

    public static byte[] deb(Map<String, String> files) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        tar(files, new XZOutputStream(data, new LZMA2Options(0)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ArArchiveOutputStream ar = new ArArchiveOutputStream(bytes)) {
            for (var member :
                    List.of(Map.entry("debian-binary", utf8("2.0\n")), Map.entry("data.tar.xz", data.toByteArray()))) {
                ar.putArchiveEntry(new ArArchiveEntry(member.getKey(), member.getValue().length));
                ar.write(member.getValue());
                ar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    static List<Entry> entries(Source source) throws IOException {
        List<Entry> entries = new ArrayList<>();
        source.entries().readInto(entries::add);
        return entries;
    }

    public static List<String> lemmas(Source source) throws IOException {
        return entries(source).stream().map(Entry::lemma).toList();
    }

    /** A cache on a machine of its own, with no apt, no installed package and no Maven repository at first. */
    public static DownloadCache cache(Path machine) {
        return new DownloadCache(machine.resolve("cache"), machine, machine.resolve("m2"), Duration.ofSeconds(30));
    }

    private static void tar(Map<String, String> files, OutputStream out) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
            for (var file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(utf8(file.getValue()).length);
                tar.putArchiveEntry(entry);
                tar.write(utf8(file.getValue()));
                tar.closeArchiveEntry();
            }
        }
    }
}
