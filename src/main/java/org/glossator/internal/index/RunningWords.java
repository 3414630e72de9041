package org.glossator.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.store.IndexFiles;

/**
 * A sample of running text, drawn from a frequency list, by which a language's coverage is measured.
 *
 * @param words for each word the keys that it is found by: its own, then those of its stems
 */
public record RunningWords(List<List<String>> words) {
    static final RunningWords NONE = new RunningWords(List.of());

    public void write(DataOutput out) throws IOException {
        out.writeVInt(words.size());
        for (List<String> keys : words) {
            IndexFiles.writeStrings(out, keys);
        }
    }

    static RunningWords read(DataInput in) throws IOException {
        List<List<String>> words = new ArrayList<>();
        for (int left = in.readVInt(); left > 0; left--) {
            words.add(IndexFiles.readStrings(in));
        }
        return new RunningWords(words);
    }
}
