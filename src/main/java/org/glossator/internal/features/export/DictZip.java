package org.glossator.internal.features.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.glossator.internal.util.Problem;

/**
 * Writes dictzip: gzip whose chunks inflate alone, with their sizes in the header, so that a reader can seek. The
 * library io.github.dictzip is under the GPL with the Classpath exception, so a jar that held it would oblige whoever
 * passes it on to offer that source too.
 */
final class DictZip {
    /** The size that readers' buffers are made for. */
    private static final int CHUNK = 58_315;

    private static final int MOST_CHUNKS = 32_762;
    private static final byte[] GZIP_WITH_EXTRA_FIELD = {0x1f, (byte) 0x8b, 8, 4, 0, 0, 0, 0, 0, 3};

    private DictZip() {}

    static void compress(Path plain, Path packed) throws IOException {
        long size = Files.size(plain);
        int chunks = Math.toIntExact((size + CHUNK - 1) / CHUNK);
        if (chunks > MOST_CHUNKS) {
            throw Problem.failure("the articles take " + size + " bytes, more than a dictzip file holds");
        }
        byte[] headerBytes = new byte[22 + 2 * chunks];
        ByteBuffer header = littleEndian(headerBytes).put(GZIP_WITH_EXTRA_FIELD);
        header.putShort((short) (10 + 2 * chunks)).put((byte) 'R').put((byte) 'A');
        header.putShort((short) (6 + 2 * chunks)).putShort((short) 1);
        header.putShort((short) CHUNK).putShort((short) chunks);
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[0xffff];
        try (InputStream in = Files.newInputStream(plain);
                OutputStream out = Files.newOutputStream(packed)) {
            out.write(headerBytes);
            for (int i = 0; i < chunks; i++) {
                byte[] chunk = in.readNBytes(CHUNK);
                checksum.update(chunk);
                deflater.setInput(chunk);
                int length = deflater.deflate(buffer, 0, buffer.length, Deflater.FULL_FLUSH);
                out.write(buffer, 0, length);
                header.putShort((short) length);
            }
            deflater.finish();
            out.write(buffer, 0, deflater.deflate(buffer));
            byte[] trailer = new byte[8];
            littleEndian(trailer).putInt((int) checksum.getValue()).putInt((int) size);
            out.write(trailer);
        } finally {
            deflater.end();
        }
        // Only now are the chunks' sizes known.
        Files.write(packed, headerBytes, StandardOpenOption.WRITE);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
