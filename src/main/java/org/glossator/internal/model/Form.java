package org.glossator.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a word's table of forms.
 *
 * @param stressed the form with its stress mark, in a table that is shown to a reader
 */
public record Form(
        String form, Features features, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String stressed) {
    public Form(String form, Features features) {
        this(form, features, null);
    }
}
