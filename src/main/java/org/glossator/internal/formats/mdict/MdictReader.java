package org.glossator.internal.formats.mdict;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.UnaryOperator;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.model.EntrySink;

/** One reading of an {@code .mdx} file. Its keys and its records are unpacked to temporary files, a block at a time. */
final class MdictReader {
    static final int LONGEST_ARTICLE = 4 << 20;
    private static final int LONGEST_WORD = 4096;
    private static final int FIRST_READ = 1 << 10;

    private final Input in;
    private final MdictHeader header;
    private final Charset charset;
    private final UnaryOperator<String> toHtml;

    /** The width in bytes of a letter's unit, and so of the zero that ends a text. */
    private final int unit;

    MdictReader(Input in) throws IOException {
        this.in = in;
        this.header = MdictHeader.read(in);
        this.charset = header.charset(in);
        this.toHtml = header.toHtml();
        this.unit = charset.equals(UTF_16LE) ? 2 : 1;
    }

    void readInto(EntrySink sink) throws IOException {
        try (FileChannel keys = Spool.scratchFile();
                FileChannel records = Spool.scratchFile()) {
            long count = unpackKeys(keys);
            unpackRecords(records);
            DataInputStream rows =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(keys.position(0))));
            Key key = count > 0 ? key(rows) : null;
            for (long number = 1; key != null; number++) {
                Key next = number < count ? key(rows) : null;
                // Records most often lie in the order of the keys, and old files do not end them with a zero.
                long end = next != null && next.offset() > key.offset() ? next.offset() : records.size();
                accept(
                        key.word(),
                        record(records, key.offset(), Math.min(end, records.size())),
                        "entry " + number,
                        sink);
                key = next;
            }
        } catch (BufferUnderflowException | EOFException e) {
            throw in.damaged("its index has fewer keys or blocks than it says");
        }
    }

    private record Key(long offset, ByteBuffer word) {}

    private long number(ByteBuffer bytes) {
        return header.isWide() ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
    }

    private long number() throws IOException {
        return number(in.take(header.isWide() ? Long.BYTES : Integer.BYTES));
    }

    /** Gives the number of keys. */
    private long unpackKeys(FileChannel keys) throws IOException {
        long blocks = number();
        long count = number();
        long indexSize = header.isWide() ? number() : 0;
        long packedSize = number();
        number();
        in.take(header.isWide() ? Integer.BYTES : 0);
        byte[] packed = in.take(packedSize).array();
        if (header.isWide() && header.isScrambled()) {
            Input.unscramble(packed);
        }
        ByteBuffer index = ByteBuffer.wrap(header.isWide() ? in.unpacked(packed, indexSize) : packed);
        for (long block = 0; block < blocks; block++) {
            number(index);
            skipWord(index);
            skipWord(index);
            unpackBlock(index, keys);
        }
        return count;
    }

    /** The index names each block's first and last key. */
    private void skipWord(ByteBuffer index) {
        int length = header.isWide() ? Short.toUnsignedInt(index.getShort()) + 1 : Byte.toUnsignedInt(index.get());
        index.get(new byte[length * unit]);
    }

    private void unpackBlock(ByteBuffer index, FileChannel into) throws IOException {
        byte[] packed = in.take(number(index)).array();
        Channels.newOutputStream(into).write(in.unpacked(packed, number(index)));
    }

    private void unpackRecords(FileChannel records) throws IOException {
        long blocks = number();
        number();
        long indexSize = number();
        number();
        ByteBuffer index = in.take(indexSize);
        for (long block = 0; block < blocks; block++) {
            unpackBlock(index, records);
        }
    }

    private Key key(DataInputStream rows) throws IOException {
        long offset = header.isWide() ? rows.readLong() : Integer.toUnsignedLong(rows.readInt());
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        byte[] letter = new byte[unit];
        for (rows.readFully(letter); letter[0] != 0 || letter[unit - 1] != 0; rows.readFully(letter)) {
            word.write(letter);
            if (word.size() > LONGEST_WORD) {
                throw in.damaged("a key has no end");
            }
        }
        return new Key(offset, ByteBuffer.wrap(word.toByteArray()));
    }

    /** The bytes up to a zero or the end; more than the longest article if it is longer. */
    private ByteBuffer record(FileChannel records, long offset, long end) throws IOException {
        if (offset < 0 || offset > end) {
            throw in.damaged("a key points outside the records");
        }
        for (long wanted = FIRST_READ; ; wanted *= 8) {
            int length = (int) Math.min(end - offset, Math.min(wanted, LONGEST_ARTICLE + 2));
            ByteBuffer bytes = Spool.read(records, offset, length);
            for (int at = 0; at + unit <= length; at += unit) {
                if (bytes.get(at) == 0 && bytes.get(at + unit - 1) == 0) {
                    return bytes.limit(at);
                }
            }
            if (length < wanted) {
                return bytes;
            }
        }
    }

    private void accept(ByteBuffer word, ByteBuffer record, String place, EntrySink sink) throws IOException {
        // Many keys may point to one record.
        in.spend(record.remaining());
        try {
            String headword = charset.newDecoder().decode(word).toString().strip();
            String html = record.remaining() > LONGEST_ARTICLE
                    ? null
                    : toHtml.apply(charset.newDecoder().decode(record).toString());
            if (html == null || html.length() > LONGEST_ARTICLE) {
                sink.skipped(place, "the article is over 4 MB");
            } else if (headword.isEmpty()) {
                sink.skipped(place, "the headword is empty");
            } else {
                in.spend(Math.max(0, html.length() - record.limit()));
                sink.accept(MdictSource.entry(headword, html));
            }
        } catch (CharacterCodingException e) {
            sink.skipped(place, "the text is not " + charset.name());
        }
    }
}
