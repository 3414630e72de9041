package org.glossator.internal.formats.mdict;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lzo.LzoDecompressor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.util.Problem;

/** A place in the file, from which bytes and packed blocks are read. No size that the file states is trusted. */
final class Input {
    private static final int LARGEST_BLOCK = 64 << 20;
    private static final int BLOCK_HEAD = 8;

    private final String name;
    private final FileChannel file;
    private long allowed;
    private long at;

    Input(Path path, FileChannel file) throws IOException {
        this.name = String.valueOf(path.getFileName());
        this.file = file;
        this.allowed = FileBytes.mostUnpacked(file.size());
    }

    Problem fault(String cause) {
        return Problem.failure(name + " " + cause);
    }

    Problem damaged(String cause) {
        return fault("is damaged: " + cause);
    }

    ByteBuffer take(long length) throws IOException {
        if (length < 0 || length > LARGEST_BLOCK) {
            throw damaged("a block is said to be over 64 MB");
        }
        if (length > file.size() - at) {
            throw fault("is truncated");
        }
        at += length;
        return Spool.read(file, at - length, (int) length);
    }

    /** Counts bytes against what a file of this size may stand for. */
    void spend(long bytes) {
        allowed -= bytes;
        if (allowed < 0) {
            throw fault("unpacks to far more than a dictionary of its size can");
        }
    }

    static int checksum(byte[] bytes) {
        Adler32 sum = new Adler32();
        sum.update(bytes);
        return (int) sum.getValue();
    }

    /** A block is the kind of its packing, the checksum of its content, and the packed content. */
    byte[] unpacked(byte[] block, long size) {
        if (block.length < BLOCK_HEAD || size < 0 || size > LARGEST_BLOCK) {
            throw damaged("a block is said to be empty, or over 64 MB");
        }
        spend(size);
        byte[] content = new byte[(int) size];
        int packed = block.length - BLOCK_HEAD;
        Inflater inflater = new Inflater();
        try {
            switch (block[0]) {
                case 0 -> System.arraycopy(block, BLOCK_HEAD, content, 0, Math.min(packed, content.length));
                case 1 -> new LzoDecompressor().decompress(block, BLOCK_HEAD, packed, content, 0, content.length);
                case 2 -> {
                    inflater.setInput(block, BLOCK_HEAD, packed);
                    inflater.inflate(content);
                }
                default -> throw damaged("a block is packed in an unknown way");
            }
        } catch (DataFormatException | MalformedInputException e) {
            throw Problem.failure(name + " is damaged: a block cannot be unpacked", e);
        } finally {
            inflater.end();
        }
        if (checksum(content) != ByteBuffer.wrap(block).getInt(Integer.BYTES)) {
            throw damaged("a block's checksum is wrong");
        }
        return content;
    }

    /** Undoes the scrambling of the index of key blocks, whose key the block itself holds. */
    static void unscramble(byte[] block) {
        if (block.length < BLOCK_HEAD) {
            return;
        }
        byte[] key = Ripemd128.of(new byte[] {block[4], block[5], block[6], block[7], (byte) 0x95, 0x36, 0, 0});
        int before = 0x36;
        for (int i = 0; i + BLOCK_HEAD < block.length; i++) {
            int next = block[i + BLOCK_HEAD] & 0xff;
            block[i + BLOCK_HEAD] = (byte) (((next >> 4) | (next << 4)) ^ before ^ i ^ key[i % key.length]);
            before = next;
        }
    }
}
