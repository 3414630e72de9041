package org.glossator.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Paradigm.Cell;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Rewrite;
import org.glossator.internal.store.IndexFiles;

/** The paradigms of one index, by id. Stored with each distinct rewrite, feature set and cell written once. */
public record ParadigmTable(List<CountedParadigm> all) {

    public CountedParadigm get(int id) {
        return all.get(id);
    }

    public void write(DataOutput out) throws IOException {
        Map<Features, Integer> features = new LinkedHashMap<>();
        Map<Rewrite, Integer> rewrites = new LinkedHashMap<>();
        Map<Cell, Integer> cells = new LinkedHashMap<>();
        for (CountedParadigm counted : all) {
            number(features, counted.paradigm().features());
            for (Cell cell : counted.paradigm().cells()) {
                number(features, cell.features());
                number(rewrites, cell.rewrite());
                number(cells, cell);
            }
        }
        out.writeVInt(features.size());
        for (Features set : features.keySet()) {
            out.writeString(set.toString());
        }
        out.writeVInt(rewrites.size());
        for (Rewrite r : rewrites.keySet()) {
            for (String text : List.of(r.cutPrefix(), r.addPrefix(), r.from(), r.to(), r.cutSuffix(), r.addSuffix())) {
                out.writeString(text);
            }
        }
        out.writeVInt(cells.size());
        for (Cell cell : cells.keySet()) {
            out.writeVInt(number(rewrites, cell.rewrite()));
            out.writeVInt(number(features, cell.features()));
        }
        out.writeVInt(all.size());
        for (CountedParadigm counted : all) {
            Paradigm paradigm = counted.paradigm();
            Pos pos = paradigm.pos();
            IndexFiles.writeOptional(out, pos == null ? null : pos.name());
            out.writeVInt(number(features, paradigm.features()));
            out.writeVInt(paradigm.capitalised() ? 1 : 0);
            out.writeVInt(counted.members());
            IndexFiles.writeInts(
                    out,
                    paradigm.cells().stream()
                            .mapToInt(cell -> number(cells, cell))
                            .toArray());
            for (int cell = 0; cell < paradigm.cells().size(); cell++) {
                out.writeInt(Float.floatToIntBits(counted.share(cell)));
            }
        }
    }

    private static <T> int number(Map<T, Integer> numbers, T value) {
        return numbers.computeIfAbsent(value, unused -> numbers.size());
    }

    static ParadigmTable read(DataInput in) throws IOException {
        Features[] features = new Features[in.readVInt()];
        for (int i = 0; i < features.length; i++) {
            features[i] = Features.parse(in.readString());
        }
        Rewrite[] rewrites = new Rewrite[in.readVInt()];
        for (int i = 0; i < rewrites.length; i++) {
            rewrites[i] = new Rewrite(text(in), text(in), text(in), text(in), text(in), text(in));
        }
        Cell[] cells = new Cell[in.readVInt()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = new Cell(rewrites[in.readVInt()], features[in.readVInt()]);
        }
        List<CountedParadigm> all = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            String pos = IndexFiles.readOptional(in);
            Features lexical = features[in.readVInt()];
            boolean capitalised = in.readVInt() == 1;
            int members = in.readVInt();
            int[] numbers = IndexFiles.readInts(in);
            List<Cell> own = new ArrayList<>(numbers.length);
            for (int number : numbers) {
                own.add(cells[number]);
            }
            float[] shares = new float[numbers.length];
            in.readFloats(shares, 0, shares.length);
            Paradigm paradigm = new Paradigm(pos == null ? null : Pos.valueOf(pos), lexical, capitalised, own);
            all.add(new CountedParadigm(all.size(), paradigm, members, shares));
        }
        return new ParadigmTable(all);
    }

    /** Most parts of a rewrite are empty, and need no string of their own. */
    private static String text(DataInput in) throws IOException {
        String text = in.readString();
        return text.isEmpty() ? "" : text;
    }
}
