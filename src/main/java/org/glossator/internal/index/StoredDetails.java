package org.glossator.internal.index;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Detail;

/** A lemma's details as a layer keeps them. */
public final class StoredDetails {
    private StoredDetails() {}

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
}
