package org.glossator.internal.lookup;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.glossator.internal.model.Analysis;

/**
 * The answer about a word; the components' names are those of the JSON.
 *
 * @param sources the titles of the dictionaries that it draws on, by id
 */
public record Lookup(
        String word,
        String language,
        List<Analysis> analyses,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> sources) {
    /** The titles of the dictionaries behind the meanings of these analyses; empty if there is none. */
    public String credit(List<Analysis> shown) {
        return shown.stream()
                .flatMap(analysis -> analysis.sourceIds().stream())
                .map(sources::get)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
