package org.glossator.internal.index;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Standing;
import org.glossator.internal.store.IndexFiles;
import org.jspecify.annotations.Nullable;

/**
 * A word of the index, with all that its sources say but its glosses, which are fetched by {@code id}.
 *
 * @param count its estimated occurrences, in all forms, in {@link Fields#CORPUS_SIZE} words
 * @param certainty 1 when a source gave its forms, else the confidence in their guess
 */
public record Lexeme(
        int id,
        String lemma,
        @Nullable String stressed,
        Standing standing,
        CountedParadigm inflection,
        long count,
        float certainty) {
    private static final Standing[] STANDINGS = Standing.values();

    public Paradigm paradigm() {
        return inflection.paradigm();
    }

    public double cost() {
        return Fields.cost((double) count);
    }

    /** Whether a source vouches for this as a lemma, and not merely as a string that occurs. */
    public boolean isLemma() {
        return standing == Standing.INFLECTED || standing == Standing.HEADWORD;
    }

    public void write(DataOutput out) throws IOException {
        out.writeString(lemma);
        IndexFiles.writeOptional(out, stressed);
        out.writeVInt(Arrays.binarySearch(STANDINGS, standing));
        out.writeVInt(inflection.id());
        out.writeVLong(count);
        out.writeInt(Float.floatToIntBits(certainty));
    }

    static Lexeme read(int id, DataInput in, ParadigmTable paradigms) throws IOException {
        return new Lexeme(
                id,
                in.readString(),
                IndexFiles.readOptional(in),
                STANDINGS[in.readVInt()],
                paradigms.get(in.readVInt()),
                in.readVLong(),
                Float.intBitsToFloat(in.readInt()));
    }
}
