package org.glossator.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A bare translation or definition, as a source gives it.
 *
 * @param weight how central it is to its word, above 0; the weights that one source gives one text are added up
 * @param group the translations of one sense of an entry share a number; 0 makes it a sense of its own
 * @param note a hint or label, such as "colloquial"
 * @param condition what puts the sense first; see {@link SenseCondition}
 * @param form the one form of a function word that it translates
 */
public record Sense(
        String text,
        double weight,
        int group,
        @Nullable String note,
        @Nullable String condition,
        @Nullable String form) {
    public Sense(String text, double weight) {
        this(text, weight, 0, null, null, null);
    }

    public Sense weighing(double newWeight) {
        return new Sense(text, newWeight, group, note, condition, form);
    }

    public Sense inGroup(int newGroup) {
        return new Sense(text, weight, newGroup, note, condition, form);
    }

    /** With one more note. */
    public Sense noting(String more) {
        return new Sense(text, weight, group, note == null ? more : note + "; " + more, condition, form);
    }
}
