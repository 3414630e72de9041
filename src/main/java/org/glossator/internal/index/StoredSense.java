package org.glossator.internal.index;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Sense;
import org.glossator.internal.store.IndexFiles;

/**
 * A translation as a layer keeps it.
 *
 * @param source its place among the layer's sources
 * @param weak whether a turned dictionary gives it with too little weight to be shown
 */
public record StoredSense(int source, Sense sense, boolean weak) {
    private static final int WEAK = 1;
    private static final int ANNOTATED = 2;

    /** The weight is left out: the order says all that is needed of it. */
    public void write(DataOutput out) throws IOException {
        boolean isAnnotated = sense.note() != null || sense.condition() != null || sense.form() != null;
        out.writeVInt(source << 2 | (weak ? WEAK : 0) | (isAnnotated ? ANNOTATED : 0));
        out.writeString(sense.text());
        out.writeVInt(sense.group());
        if (isAnnotated) {
            IndexFiles.writeOptional(out, sense.note());
            IndexFiles.writeOptional(out, sense.condition());
            IndexFiles.writeOptional(out, sense.form());
        }
    }

    public static StoredSense read(DataInput in) throws IOException {
        int head = in.readVInt();
        String text = in.readString();
        int group = in.readVInt();
        Sense sense = (head & ANNOTATED) == 0
                ? new Sense(text, 1, group, null, null, null)
                : new Sense(
                        text,
                        1,
                        group,
                        IndexFiles.readOptional(in),
                        IndexFiles.readOptional(in),
                        IndexFiles.readOptional(in));
        return new StoredSense(head >>> 2, sense, (head & WEAK) != 0);
    }
}
