package org.glossator.internal.features.recipes;

import com.fasterxml.jackson.annotation.JsonValue;
import org.glossator.internal.model.Letters;

/** How the two parts of a compound are put together. */
public enum Joining {
    DIRECT,
    SPACE,
    HYPHEN,
    GLUE,
    /** The left part loses its last letter. */
    DROPPED;

    @JsonValue
    public String label() {
        return Letters.lower(name());
    }
}
