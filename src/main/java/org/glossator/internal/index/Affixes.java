package org.glossator.internal.index;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.glossator.internal.formats.hunspell.AffixStripper;

/** A layer's Hunspell dictionary that is read when a word is asked, with the id of its source. */
public record Affixes(String source, AffixStripper stripper) {
    public static Affixes read(DataInput in, String language) throws IOException {
        return new Affixes(in.readString(), AffixStripper.read(in, language));
    }
}
