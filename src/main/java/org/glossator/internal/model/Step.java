package org.glossator.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/** One move on the way from the typed word to its base, with its rule in plain words. */
public record Step(
        String from, String to, String rule, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Type type) {
    /** Marks the steps that programs must tell from the rest, since a rule's wording may change. */
    public enum Type {
        /** The word stands in a source just so. */
        LISTED,
        /** From a form to its lemma. */
        INFLECTION,
        SEPARABLE_VERB,
        /** The sentence chose this reading. */
        CONTEXT,
        /** How a meaning that no dictionary gives was guessed. */
        MEANING,
        /** Nothing explains the word. */
        UNEXPLAINED;

        @JsonValue
        public String label() {
            return Letters.lower(name()).replace('_', '-');
        }
    }

    public Step(String from, String to, String rule) {
        this(from, to, rule, null);
    }
}
