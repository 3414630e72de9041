package org.glossator.internal.features.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.OfflineSorter;

/** StarDict's {@code .syn} file: each form with the number of its article, sorted on disk. */
final class Synonyms implements Closeable {
    private static final int BUFFER_MEGABYTES = 32;

    private final Directory scratch;
    private final IndexOutput unsorted;
    private final OfflineSorter.ByteSequencesWriter records;
    private long count;

    Synonyms(Path folder) throws IOException {
        scratch = FSDirectory.open(folder);
        unsorted = scratch.createTempOutput("forms", "unsorted", IOContext.DEFAULT);
        records = new OfflineSorter.ByteSequencesWriter(unsorted);
    }

    /** Bytes whose plain order is StarDict's: by UTF-8 with ASCII capitals made small, then by UTF-8 as it is. */
    static byte[] sortKey(String word) {
        byte[] bytes = word.getBytes(UTF_8);
        ByteBuffer key = ByteBuffer.allocate(2 * bytes.length + 2);
        for (byte next : bytes) {
            key.put(next >= 'A' && next <= 'Z' ? (byte) (next - 'A' + 'a') : next);
        }
        return key.put((byte) 0).put(bytes).array();
    }

    void add(String form, int article) throws IOException {
        byte[] key = sortKey(form);
        records.write(ByteBuffer.allocate(key.length + Integer.BYTES)
                .put(key)
                .putInt(article)
                .array());
        count++;
    }

    long count() {
        return count;
    }

    void writeTo(Path file) throws IOException {
        CodecUtil.writeFooter(unsorted);
        records.close();
        String sorted = new OfflineSorter(
                        scratch,
                        "forms",
                        Comparator.naturalOrder(),
                        OfflineSorter.BufferSize.megabytes(BUFFER_MEGABYTES),
                        OfflineSorter.MAX_TEMPFILES,
                        -1,
                        null,
                        0)
                .sort(unsorted.getName());
        try (OfflineSorter.ByteSequencesReader in = new OfflineSorter.ByteSequencesReader(
                        scratch.openChecksumInput(sorted, IOContext.READONCE), sorted);
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (BytesRef next = in.next(); next != null; next = in.next()) {
                // After the key's first half comes the entry just as the file wants it.
                int half = (next.length - Integer.BYTES) / 2;
                out.write(next.bytes, next.offset + half, next.length - half);
            }
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(records, scratch);
    }
}
