package org.glossator.internal.features.recipes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.compress.LZ4;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Parallel;
import org.glossator.internal.store.IndexFiles;

/**
 * All that is kept about one concept.
 *
 * @param spelling the concept in its usual case
 * @param words the languages' words for it, compounds or not
 * @param synonyms the concepts that several languages name with the same word as this one, closest first
 */
record Concept(String spelling, List<Parallel> words, List<String> synonyms, List<Found> found) {
    private static final Joining[] JOININGS = Joining.values();

    BytesRef bytes(LZ4.FastCompressionHashTable scratch) throws IOException {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        out.writeString(spelling);
        out.writeVInt(words.size());
        for (Parallel word : words) {
            out.writeString(word.language());
            out.writeString(word.word());
        }
        IndexFiles.writeStrings(out, synonyms);
        out.writeVInt(found.size());
        for (Found split : found) {
            IndexFiles.writeStrings(
                    out, List.of(split.language(), split.word(), split.left(), split.right(), split.glue()));
            IndexFiles.writeStrings(out, split.leftGlosses());
            IndexFiles.writeStrings(out, split.rightGlosses());
            out.writeVInt(Arrays.binarySearch(JOININGS, split.joining()));
            out.writeVInt(split.flipped() ? 1 : 0);
            out.writeVInt((int) Math.round(split.validity() * 100));
        }
        return compressed(out.toArrayCopy(), scratch);
    }

    /** The splits of one concept repeat one another's glosses. */
    private static BytesRef compressed(byte[] plain, LZ4.FastCompressionHashTable scratch) throws IOException {
        ByteBuffersDataOutput out = new ByteBuffersDataOutput();
        out.writeVInt(plain.length);
        LZ4.compress(plain, 0, plain.length, out, scratch);
        return new BytesRef(out.toArrayCopy());
    }

    private static DataInput decompressed(BytesRef bytes) throws IOException {
        DataInput in = new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
        byte[] plain = new byte[in.readVInt()];
        LZ4.decompress(in, plain.length, plain, 0);
        return new ByteArrayDataInput(plain);
    }

    static Concept read(BytesRef bytes) throws IOException {
        DataInput in = decompressed(bytes);
        String spelling = in.readString();
        String concept = Letters.lower(spelling);
        List<Parallel> words = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            words.add(new Parallel(in.readString(), in.readString()));
        }
        List<String> synonyms = IndexFiles.readStrings(in);
        List<Found> found = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            List<String> texts = IndexFiles.readStrings(in);
            found.add(new Found(
                    texts.get(0),
                    texts.get(1),
                    concept,
                    texts.get(2),
                    texts.get(3),
                    IndexFiles.readStrings(in),
                    IndexFiles.readStrings(in),
                    JOININGS[in.readVInt()],
                    texts.get(4),
                    in.readVInt() == 1,
                    in.readVInt() / 100.0));
        }
        return new Concept(spelling, words, synonyms, found);
    }
}
