package org.glossator.internal.index.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.index.StoredDetails;
import org.glossator.internal.index.StoredSense;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Standing;
import org.glossator.internal.store.IndexFiles;
import org.jspecify.annotations.Nullable;

/** An entry as it waits to be merged: its source and paradigm are numbers. */
record Claim(
        int source,
        boolean isUsers,
        String lemma,
        Standing standing,
        int paradigm,
        @Nullable String stressed,
        List<Sense> senses,
        @Nullable String article,
        Map<Detail, String> details) {

    void write(DataOutput out) throws IOException {
        out.writeVInt(source);
        out.writeVInt(isUsers ? 1 : 0);
        out.writeString(lemma);
        out.writeString(standing.name());
        out.writeVInt(paradigm);
        IndexFiles.writeOptional(out, stressed);
        IndexFiles.writeOptional(out, article);
        out.writeVInt(senses.size());
        for (Sense sense : senses) {
            new StoredSense(0, sense, false).write(out);
            out.writeLong(Double.doubleToLongBits(sense.weight()));
        }
        StoredDetails.write(details, out);
    }

    static Claim read(DataInput in) throws IOException {
        int source = in.readVInt();
        boolean isUsers = in.readVInt() == 1;
        String lemma = in.readString();
        Standing standing = Standing.valueOf(in.readString());
        int paradigm = in.readVInt();
        String stressed = IndexFiles.readOptional(in);
        String article = IndexFiles.readOptional(in);
        List<Sense> senses = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            senses.add(StoredSense.read(in).sense().weighing(Double.longBitsToDouble(in.readLong())));
        }
        return new Claim(source, isUsers, lemma, standing, paradigm, stressed, senses, article, StoredDetails.read(in));
    }

    /** With only those translations that are names themselves. */
    Claim asName() {
        List<Sense> names = senses.stream()
                .filter(sense -> Letters.isCapitalised(sense.text()))
                .toList();
        return new Claim(source, isUsers, lemma, standing, paradigm, stressed, names, article, details);
    }
}
