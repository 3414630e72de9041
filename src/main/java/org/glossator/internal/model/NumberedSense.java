package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one sense, as a dictionary prints them. The page's {@code senses.js} groups in the same way.
 *
 * @param number its place in the list, from 1; a sense that stands alone has none
 */
public record NumberedSense(@Nullable Integer number, List<Gloss> glosses) {
    /** Keeps the order of the glosses, which a sentence may have changed, and numbers the senses in that order. */
    public static List<NumberedSense> of(List<Gloss> glosses) {
        List<List<Gloss>> groups = new ArrayList<>();
        Gloss last = null;
        for (Gloss gloss : glosses) {
            if (last == null || !shareSense(last, gloss)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(gloss);
            last = gloss;
        }
        List<NumberedSense> senses = new ArrayList<>();
        for (List<Gloss> group : groups) {
            senses.add(new NumberedSense(groups.size() > 1 ? senses.size() + 1 : null, List.copyOf(group)));
        }
        return senses;
    }

    /** Guesses made in one way are rivals, and numbers would pass them off as so many senses. */
    private static boolean shareSense(Gloss one, Gloss other) {
        return (one.guessed() || Objects.equals(one.sense(), other.sense()))
                && one.source().equals(other.source())
                && Objects.equals(one.condition(), other.condition())
                && one.guessed() == other.guessed();
    }

    public @Nullable String usage() {
        return glosses.get(0).usage();
    }

    public boolean guessed() {
        return glosses.get(0).guessed();
    }

    /** The note to print after a translation: one that neighbours share follows the last of them. */
    public @Nullable String noteAfter(int place) {
        String note = glosses.get(place).note();
        boolean goesOn = place + 1 < glosses.size()
                && Objects.equals(note, glosses.get(place + 1).note());
        return goesOn ? null : note;
    }
}
