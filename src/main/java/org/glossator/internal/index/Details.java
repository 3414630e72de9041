package org.glossator.internal.index;

import java.util.Map;
import org.glossator.internal.model.Attributed;
import org.glossator.internal.model.Detail;
import org.jspecify.annotations.Nullable;

/**
 * What the layers say of a lemma besides its forms and senses.
 *
 * @param stressed the lemma with its stress mark
 */
public record Details(Map<Detail, Attributed> all, @Nullable String stressed) {
    public static final Details NONE = new Details(Map.of(), null);

    public @Nullable String get(Detail detail) {
        Attributed value = all.get(detail);
        return value == null ? null : value.text();
    }
}
