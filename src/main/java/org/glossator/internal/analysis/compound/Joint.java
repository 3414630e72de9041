package org.glossator.internal.analysis.compound;

import java.util.List;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * One way to make a first part: a word that ends in {@code kept} and {@code cut} loses the latter and takes the link.
 *
 * @param features null when the word is a lemma, else those of the form that it is
 */
record Joint(List<Pos> classes, @Nullable Features features, String kept, String cut, String link, double cost) {
    /** What is left of the first part without its link, or null when this joint cannot have made it. */
    @Nullable
    String stem(String firstPart) {
        int length = firstPart.length() - link.length();
        return firstPart.endsWith(link) && firstPart.startsWith(kept, length - kept.length())
                ? firstPart.substring(0, length)
                : null;
    }

    /** A word of no known class may take any joint. */
    boolean takes(Proposal word) {
        Features wanted = features;
        Pos pos = word.pos();
        if (wanted == null) {
            return word.form().equals(word.lemma()) && (pos == null || classes.contains(pos));
        }
        return pos != null
                && classes.contains(pos)
                && word.readings().stream().anyMatch(reading -> reading.includes(wanted));
    }
}
