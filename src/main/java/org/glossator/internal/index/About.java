package org.glossator.internal.index;

import static org.glossator.internal.store.IndexFiles.readOptional;
import static org.glossator.internal.store.IndexFiles.writeOptional;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Source;
import org.glossator.internal.model.Source.Credit;
import org.jspecify.annotations.Nullable;

/**
 * What a layer was built from or, for a view, the sum of its layers and the sources in use.
 *
 * @param sources those that were read, in the order by which lexemes refer to them, then those that were missing
 */
public record About(String language, long lexemes, long forms, List<Contribution> sources) {
    /** A source, with the reason if it could not be had. */
    public record Contribution(Credit credit, Source.Role role, @Nullable String problem) {}

    public boolean isComplete() {
        return sources.stream().allMatch(source -> source.problem() == null);
    }

    public void write(DataOutput out) throws IOException {
        out.writeString(language);
        out.writeVLong(lexemes);
        out.writeVLong(forms);
        out.writeVInt(sources.size());
        for (Contribution source : sources) {
            out.writeString(source.credit().id());
            out.writeString(source.credit().title());
            writeOptional(out, source.credit().licence());
            writeOptional(out, source.credit().url());
            writeOptional(out, source.credit().glossLanguage());
            out.writeString(source.role().name());
            writeOptional(out, source.problem());
        }
    }

    static About read(DataInput in) throws IOException {
        String language = in.readString();
        long lexemes = in.readVLong();
        long forms = in.readVLong();
        List<Contribution> sources = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            Credit credit =
                    new Credit(in.readString(), in.readString(), readOptional(in), readOptional(in), readOptional(in));
            sources.add(new Contribution(credit, Source.Role.valueOf(in.readString()), readOptional(in)));
        }
        return new About(language, lexemes, forms, sources);
    }

    /** The role of the source with this id; one that is not known counts as the least trusted. */
    public Source.Role roleOf(String source) {
        return sources.stream()
                .filter(known -> known.credit().id().equals(source))
                .map(Contribution::role)
                .findFirst()
                .orElse(Source.Role.TURNED);
    }
}
