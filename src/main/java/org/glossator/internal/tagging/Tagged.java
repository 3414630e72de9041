package org.glossator.internal.tagging;

import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.model.Features;

/**
 * A token with the reading that was chosen, the others, and in plain words what decided between them. The readings'
 * chances are those in the sentence.
 */
public record Tagged(String form, Reading reading, List<Reading> others, String decidedBy) {
    /** The chosen one, then the others. */
    public List<Reading> readings() {
        return Stream.concat(Stream.of(reading), others.stream()).toList();
    }

    /** The cells of the chosen word that the sentence leaves open, its own first. */
    public List<Features> openCells() {
        List<Reading> own = readings().stream()
                .filter(one -> one.upos() == reading.upos() && one.lemma().equals(reading.lemma()))
                .toList();
        return OpenCells.of(own.stream().map(Reading::features).distinct().toList(), own);
    }
}
