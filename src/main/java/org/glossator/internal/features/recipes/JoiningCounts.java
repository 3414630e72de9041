package org.glossator.internal.features.recipes;

import java.io.IOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * How a language builds its sound compounds, each word counted once.
 *
 * @param glues the letters put between parts
 * @param dropped the letters that left parts lose
 * @param inOrder the words whose parts stand as in their recipes
 * @param flipped the words whose parts stand the other way round
 */
public record JoiningCounts(
        String language,
        Map<Joining, Integer> joinings,
        Map<String, Integer> glues,
        Map<String, Integer> dropped,
        int inOrder,
        int flipped) {

    public int compounds() {
        return inOrder + flipped;
    }

    static JoiningCounts of(String language, Collection<Found> compounds) {
        Map<Joining, Integer> joinings = new EnumMap<>(Joining.class);
        Map<String, Integer> glues = new TreeMap<>();
        Map<String, Integer> dropped = new TreeMap<>();
        int flipped = 0;
        for (Found found : compounds) {
            joinings.merge(found.joining(), 1, Integer::sum);
            if (!found.glue().isEmpty()) {
                (found.joining() == Joining.GLUE ? glues : dropped).merge(found.glue(), 1, Integer::sum);
            }
            flipped += found.flipped() ? 1 : 0;
        }
        return new JoiningCounts(language, joinings, glues, dropped, compounds.size() - flipped, flipped);
    }

    void write(DataOutput out) throws IOException {
        out.writeString(language);
        for (Joining joining : Joining.values()) {
            out.writeVInt(joinings.getOrDefault(joining, 0));
        }
        for (Map<String, Integer> letters : List.of(glues, dropped)) {
            out.writeVInt(letters.size());
            for (Map.Entry<String, Integer> entry : letters.entrySet()) {
                out.writeString(entry.getKey());
                out.writeVInt(entry.getValue());
            }
        }
        out.writeVInt(inOrder);
        out.writeVInt(flipped);
    }

    static JoiningCounts read(DataInput in) throws IOException {
        String language = in.readString();
        Map<Joining, Integer> joinings = new EnumMap<>(Joining.class);
        for (Joining joining : Joining.values()) {
            joinings.put(joining, in.readVInt());
        }
        return new JoiningCounts(language, joinings, letters(in), letters(in), in.readVInt(), in.readVInt());
    }

    private static Map<String, Integer> letters(DataInput in) throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        for (int left = in.readVInt(); left > 0; left--) {
            counts.put(in.readString(), in.readVInt());
        }
        return counts;
    }
}
