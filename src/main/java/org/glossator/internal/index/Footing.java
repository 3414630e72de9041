package org.glossator.internal.index;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What a layer hands on to one that is built over it.
 *
 * @param firstId the id of its first lexeme, which follows those of the layers beneath
 * @param floor a form that the frequency lists lack is rarer than this
 * @param rarest a lexeme that they lack in all its forms is rarer than this
 */
public record Footing(int firstId, double floor, double rarest) {
    public void write(DataOutput out) throws IOException {
        out.writeVInt(firstId);
        out.writeLong(Double.doubleToLongBits(floor));
        out.writeLong(Double.doubleToLongBits(rarest));
    }

    static Footing read(DataInput in) throws IOException {
        return new Footing(
                in.readVInt(), Double.longBitsToDouble(in.readLong()), Double.longBitsToDouble(in.readLong()));
    }
}
