package org.glossator.internal.formats.mdict;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.airlift.compress.lzo.LzoCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes an {@code .mdx} file with one block of keys, and a block for each record.
 *
 * @param packing 0 for none, 1 for LZO and 2 for zlib
 */
public record MdictFixture(boolean wide, Charset charset, int packing, int encrypted, String attributes) {
    public byte[] of(Map<String, String> articles) throws IOException {
        ByteArrayOutputStream keys = new ByteArrayOutputStream();
        ByteArrayOutputStream sizes = new ByteArrayOutputStream();
        ByteArrayOutputStream records = new ByteArrayOutputStream();
        long offset = 0;
        for (Map.Entry<String, String> article : new TreeMap<>(articles).entrySet()) {
            byte[] text = (article.getValue() + "\0").getBytes(charset);
            keys.write(joined(numbers(offset), (article.getKey() + "\0").getBytes(charset)));
            sizes.write(numbers(block(text).length, text.length));
            records.write(block(text));
            offset += text.length;
        }
        byte[] keyBlock = block(keys.toByteArray());
        byte[] edge = wide
                ? joined(new byte[] {0, 1}, "a\0".getBytes(charset))
                : joined(new byte[] {1}, "a".getBytes(charset));
        byte[] index = joined(numbers(articles.size()), edge, edge, numbers(keyBlock.length, keys.size()));
        byte[] stored = wide ? scrambled(block(index)) : index;
        byte[] counts = wide
                ? numbers(1, articles.size(), index.length, stored.length, keyBlock.length)
                : numbers(1, articles.size(), stored.length, keyBlock.length);
        byte[] header = ("<Dictionary GeneratedByEngineVersion=\"" + (wide ? "2.0" : "1.2") + "\" Encrypted=\""
                        + encrypted + "\" Encoding=\"" + charset.name().replace("LE", "") + "\" " + attributes
                        + "/>\r\n\0")
                .getBytes(UTF_16LE);
        return joined(
                four(header.length),
                header,
                four(Integer.reverseBytes(Input.checksum(header))),
                counts,
                wide ? four(Input.checksum(counts)) : new byte[0],
                stored,
                keyBlock,
                numbers(articles.size(), articles.size(), sizes.size(), records.size()),
                sizes.toByteArray(),
                records.toByteArray());
    }

    private byte[] scrambled(byte[] block) {
        byte[] key = Ripemd128.of(joined(Arrays.copyOfRange(block, 4, 8), four(0x95360000)));
        for (int i = 8; encrypted == 2 && i < block.length; i++) {
            int mixed = (block[i] ^ (i - 8) ^ key[(i - 8) % key.length] ^ (i == 8 ? 0x36 : block[i - 1])) & 0xff;
            block[i] = (byte) ((mixed >> 4) | (mixed << 4));
        }
        return block;
    }

    private byte[] block(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        if (packing == 1) {
            byte[] room = new byte[new LzoCompressor().maxCompressedLength(content.length)];
            packed.write(room, 0, new LzoCompressor().compress(content, 0, content.length, room, 0, room.length));
        } else {
            try (OutputStream out = packing == 2 ? new DeflaterOutputStream(packed) : packed) {
                out.write(content);
            }
        }
        return joined(four(packing << 24), four(Input.checksum(content)), packed.toByteArray());
    }

    private byte[] numbers(long... numbers) {
        return joined(Arrays.stream(numbers)
                .mapToObj(number -> wide ? joined(four(0), four((int) number)) : four((int) number))
                .toArray(byte[][]::new));
    }

    private static byte[] four(int number) {
        byte[] bytes = new byte[Integer.BYTES];
        ByteBuffer.wrap(bytes).putInt(number);
        return bytes;
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
