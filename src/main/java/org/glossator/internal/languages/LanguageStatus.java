package org.glossator.internal.languages;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** A language as the command line and the API show it. It stays {@code ready} while it is indexed again. */
public record LanguageStatus(
        String language,
        String name,
        boolean ready,
        State state,
        @Nullable String progress,
        long lexemes,
        long forms,
        @Nullable Coverage coverage,
        @Nullable String advice,
        List<SourceStatus> sources) {
    /** How far its index is. */
    public enum State {
        READY,
        INDEXING,
        WAITING,
        FAILED;

        @JsonValue
        public String label() {
            return Letters.lower(name());
        }
    }

    public record SourceStatus(
            String id, String title, @Nullable String licence, @Nullable String url, @Nullable String problem) {}
}
