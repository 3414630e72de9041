package org.glossator.internal.features.recipes.coining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compound that is proposed for a concept.
 *
 * @param score its share of the weight of all candidates
 * @param literal what each part was taken to mean
 * @param attested true when the language has the word, and otherwise null
 */
public record Coinage(
        String word, double score, List<String> parts, List<String> literal, @Nullable Boolean attested) {}
