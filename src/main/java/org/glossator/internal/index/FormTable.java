package org.glossator.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.IndexInput;
import org.glossator.internal.index.LexiconIndex.Posting;
import org.glossator.internal.store.IndexFiles;

/**
 * The postings of the form field as a hash table in one mapped file: three reads of memory, where Lucene's term
 * dictionary takes some microseconds. The file holds the lexemes, then the entries bucket by bucket, then where each
 * bucket starts. Keys are not stored; 32 further bits of their hash stand for them.
 */
public final class FormTable {
    /** An entry is a key's fingerprint, its count as a form of one lexeme, and that lexeme's place in the file. */
    public static final int ENTRY_INTS = 3;

    /** Lexemes begin at multiples of this, so that an int can point anywhere in a large file. */
    public static final int LEXEME_ALIGNMENT = 4;

    private static final int TRAILER = 2 * Long.BYTES + Integer.BYTES;

    private final IndexInput file;
    private final ParadigmTable paradigms;
    private final long entries;
    private final long starts;
    private final int buckets;

    FormTable(IndexInput file, ParadigmTable paradigms) throws IOException {
        this.file = file;
        this.paradigms = paradigms;
        CodecUtil.checkHeader(file, IndexFiles.FORM_TABLE, IndexFiles.VERSION, IndexFiles.VERSION);
        CodecUtil.retrieveChecksum(file);
        file.seek(file.length() - CodecUtil.footerLength() - TRAILER);
        entries = file.readLong();
        starts = file.readLong();
        buckets = file.readInt();
    }

    /** FNV-1a over the key's chars, then mixed so that both halves are even. */
    public static long hash(String key) {
        long hash = 0xcbf29ce484222325L;
        for (int at = 0; at < key.length(); at++) {
            hash = (hash ^ key.charAt(at)) * 0x100000001b3L;
        }
        hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
        return hash ^ (hash >>> 29);
    }

    public static int bucket(long hash, int buckets) {
        return (int) (((hash >>> Integer.SIZE) * buckets) >>> Integer.SIZE);
    }

    /** In the order of the lexemes' ids. */
    List<Posting> postings(String key) throws IOException {
        long hash = hash(key);
        IndexInput in = file.clone();
        in.seek(starts + (long) Integer.BYTES * bucket(hash, buckets));
        int first = in.readInt();
        int end = in.readInt();
        List<Posting> found = new ArrayList<>(2);
        for (long entry = first; entry < end; entry++) {
            in.seek(entries + entry * ENTRY_INTS * Integer.BYTES);
            if (in.readInt() == (int) hash) {
                int count = in.readInt();
                in.seek((long) in.readInt() * LEXEME_ALIGNMENT);
                found.add(new Posting(Lexeme.read(in.readVInt(), in, paradigms), count));
            }
        }
        return found;
    }
}
