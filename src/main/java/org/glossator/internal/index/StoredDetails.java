package org.glossator.internal.index;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.model.Detail;
import org.jspecify.annotations.Nullable;

/**
 * A lemma's details as a layer keeps them.
 *
 * @param sources for those that must be credited, the source's place among the layer's sources
 */
public record StoredDetails(Map<Detail, String> values, Map<Detail, Integer> sources) {
    public void writeWithSources(DataOutput out) throws IOException {
        write(values, out);
        for (Map.Entry<Detail, Integer> source : sources.entrySet()) {
            out.writeString(source.getKey().name());
            out.writeVInt(source.getValue());
        }
    }

    static StoredDetails readWithSources(ByteArrayDataInput in) throws IOException {
        StoredDetails details = new StoredDetails(read(in), new EnumMap<>(Detail.class));
        while (!in.eof()) {
            details.sources.put(Detail.valueOf(in.readString()), in.readVInt());
        }
        return details;
    }

    public static void write(Map<Detail, String> details, DataOutput out) throws IOException {
        out.writeVInt(details.size());
        for (Map.Entry<Detail, String> detail : details.entrySet()) {
            out.writeString(detail.getKey().name());
            out.writeString(detail.getValue());
        }
    }

    public static Map<Detail, String> read(DataInput in) throws IOException {
        Map<Detail, String> details = new EnumMap<>(Detail.class);
        for (int left = in.readVInt(); left > 0; left--) {
            details.put(Detail.valueOf(in.readString()), in.readString());
        }
        return details;
    }

    /** One of the details that were written, without decoding the others. */
    static @Nullable String find(Detail detail, BytesRef stored) throws IOException {
        ByteArrayDataInput in = new ByteArrayDataInput(stored.bytes, stored.offset, stored.length);
        for (int left = in.readVInt(); left > 0; left--) {
            if (in.readString().equals(detail.name())) {
                return in.readString();
            }
            in.skipBytes(in.readVInt());
        }
        return null;
    }
}
