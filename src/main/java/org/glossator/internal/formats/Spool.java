package org.glossator.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;

/** Texts filed under keys, of which only the keys are in memory: a dictionary's forms run to many millions. */
public final class Spool implements Closeable {
    /** In bytes. */
    public static final int LONGEST_TEXT = 60_000;

    // A record is the place of its key's previous record, then its text. A place is an offset above a length.
    private static final int LENGTH_BITS = 16;

    private final FileChannel file = scratchFile();
    private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    private final BytesRefHash keys = new BytesRefHash();
    private long[] latest = new long[0];
    private long size;

    public Spool() throws IOException {}

    /** A file that is gone once it is closed. */
    public static FileChannel scratchFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("glossator-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public static ByteBuffer read(FileChannel file, long offset, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    /** False if the key or the text is too long to be a word. */
    public boolean add(String key, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        BytesRef name = new BytesRef(key);
        if (bytes.length > LONGEST_TEXT || name.length > LONGEST_TEXT / 2) {
            return false;
        }
        int added = keys.add(name);
        int id = added < 0 ? -added - 1 : added;
        latest = ArrayUtil.grow(latest, id + 1);
        out.writeLong(latest[id]);
        out.write(bytes);
        latest[id] = size << LENGTH_BITS | (Long.BYTES + bytes.length);
        size += Long.BYTES + bytes.length;
        return true;
    }

    /** The key's texts in the order of their adding; a second call finds none. */
    public List<String> take(String key) throws IOException {
        List<String> texts = latest(key, Integer.MAX_VALUE);
        if (!texts.isEmpty()) {
            latest[keys.find(new BytesRef(key))] = 0;
        }
        return texts;
    }

    /** The key's last texts, in the order of their adding; they stay filed. */
    public List<String> latest(String key, int most) throws IOException {
        List<String> texts = new ArrayList<>();
        int id = keys.find(new BytesRef(key));
        long place = id < 0 ? 0 : latest[id];
        if (place != 0) {
            out.flush();
        }
        while (place != 0 && texts.size() < most) {
            ByteBuffer bytes = read(file, place >>> LENGTH_BITS, (int) (place & ((1 << LENGTH_BITS) - 1)));
            place = bytes.getLong();
            texts.add(UTF_8.decode(bytes).toString());
        }
        Collections.reverse(texts);
        return texts;
    }

    /** The keys that have not been taken. */
    public Iterable<String> left() {
        return () -> Stream.iterate(0, id -> id < keys.size(), id -> id + 1)
                .filter(id -> latest[id] != 0)
                .map(id -> keys.get(id, new BytesRef()).utf8ToString())
                .iterator();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
