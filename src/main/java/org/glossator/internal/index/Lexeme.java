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
 * @param id unique among the layers of a language
 * @param count its estimated occurrences, in all forms, in {@link Fields#CORPUS_SIZE} words
 * @param certainty 1 when a source gave its forms, else the confidence in their guess
 * @param sources a bit for each of its layer's sources that has the word
 * @param formSources those of them that gave its forms
 */
public record Lexeme(
        int id,
        String lemma,
        @Nullable String stressed,
        Standing standing,
        CountedParadigm inflection,
        long count,
        float certainty,
        long sources,
        long formSources) {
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

    /** What is left when the sources of its forms are switched off. */
    Lexeme withoutForms() {
        Paradigm bare = Paradigm.bare(lemma, paradigm().pos(), paradigm().features());
        CountedParadigm alone = new CountedParadigm(-1, bare, 0, new float[] {1});
        return new Lexeme(id, lemma, stressed, Standing.HEADWORD, alone, count, 1, sources, 0);
    }

    public void write(DataOutput out) throws IOException {
        out.writeString(lemma);
        IndexFiles.writeOptional(out, stressed);
        out.writeVInt(Arrays.binarySearch(STANDINGS, standing));
        out.writeVInt(inflection.id());
        out.writeVLong(count);
        out.writeInt(Float.floatToIntBits(certainty));
        out.writeVLong(sources);
        out.writeVLong(formSources);
    }

    static Lexeme read(int id, DataInput in, ParadigmTable paradigms) throws IOException {
        return new Lexeme(
                id,
                in.readString(),
                IndexFiles.readOptional(in),
                STANDINGS[in.readVInt()],
                paradigms.get(in.readVInt()),
                in.readVLong(),
                Float.intBitsToFloat(in.readInt()),
                in.readVLong(),
                in.readVLong());
    }
}
