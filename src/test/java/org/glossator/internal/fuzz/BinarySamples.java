package org.glossator.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.glossator.internal.formats.FileSet;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Puts text into the containers whose offsets and checksums would otherwise keep damage from reaching it. */
final class BinarySamples {
    private static final String BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private BinarySamples() {}

    /** One entry with a synonym; the type is empty if the article names its own. */
    static Sample stardict(String type, byte[] article) {
        String info = "StarDict's dict ifo file\nversion=3.0.0\nbookname=Small (bg-en)\nwordcount=1\nsynwordcount=1\n"
                + "idxoffsetbits=32\nsametypesequence=" + type + "\n";
        return Sample.file("d.ifo", info.getBytes(UTF_8))
                .with("d.idx", row("книга", 0, article.length))
                .with("d.syn", row("книги", 0))
                .with("d.dict", article);
    }

    private static byte[] row(String word, int... numbers) {
        byte[] letters = (word + "\0").getBytes(UTF_8);
        byte[] row = Arrays.copyOf(letters, letters.length + Integer.BYTES * numbers.length);
        ByteBuffer.wrap(row).position(letters.length).asIntBuffer().put(numbers);
        return row;
    }

    /** The style is in the name, and blank lines part the articles. */
    static Sample dictd(String style, byte[] text) {
        StringBuilder index = new StringBuilder();
        int offset = 0;
        for (String article : new String(text, ISO_8859_1).split("(?<=\n\n)", -1)) {
            index.append("book\t" + base64(offset) + "\t" + base64(article.length()) + "\n");
            offset += article.length();
        }
        return Sample.file(style + ".index", (index + "00-database-short\tA\tE\n").getBytes(UTF_8))
                .with(style + ".dict", text);
    }

    private static String base64(int number) {
        return (number < 64 ? "" : base64(number / 64)) + BASE_64.charAt(number % 64);
    }

    static Sample morfologik(Path dict) throws IOException {
        Path info = dict.resolveSibling(FileSet.of(dict).stem() + ".info");
        return Sample.file("m.dict", Files.readAllBytes(dict)).with("m.info", Files.readAllBytes(info));
    }

    static Sample tar(Sample sample) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
            TarArchiveEntry entry = new TarArchiveEntry("folder/" + sample.name());
            entry.setSize(sample.bytes().length);
            entry.setModTime(0);
            tar.putArchiveEntry(entry);
            tar.write(sample.bytes());
            tar.closeArchiveEntry();
        }
        // The rest is padding, in which damage would be wasted.
        return Sample.file("all.tar", Arrays.copyOf(packed.toByteArray(), 1024));
    }

    static Sample xz(Sample sample) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(0))) {
            out.write(sample.bytes());
        }
        return Sample.file(sample.name() + ".xz", packed.toByteArray());
    }

    static Sample bzip2(Sample sample) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
            out.write(sample.bytes());
        }
        return Sample.file(sample.name() + ".bz2", packed.toByteArray());
    }
}
