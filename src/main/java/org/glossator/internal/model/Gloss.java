package org.glossator.internal.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * A bare translation or definition, with the id of the source that gave it.
 *
 * @param sense the number of its sense, from 1; translations of one sense share it
 * @param note a hint or label, such as "colloquial"
 * @param condition what puts the sense first; see {@link SenseCondition}
 * @param guessed whether it was worked out, and stands in no dictionary for this word
 */
public record Gloss(
        String text,
        String language,
        String source,
        @Nullable Integer sense,
        @Nullable String note,
        @JsonIgnore @Nullable String condition,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean guessed) {
    public Gloss(String text, String language, String source) {
        this(text, language, source, null, null, null, false);
    }

    public static Gloss guess(String text, String language, String source) {
        return new Gloss(text, language, source, 1, null, null, true);
    }

    /** The condition in words, such as "+ instrumental". */
    @JsonProperty
    public @Nullable String usage() {
        return condition == null ? null : SenseCondition.describe(condition);
    }

    public Gloss inSense(int number) {
        return new Gloss(text, language, source, number, note, condition, guessed);
    }

    public Gloss noted(@Nullable String newNote) {
        return new Gloss(text, language, source, sense, newNote, condition, guessed);
    }

    /** As a guess at the meaning of a related word. */
    public Gloss borrowed() {
        return new Gloss(text, language, source, sense, note, condition, true);
    }
}
