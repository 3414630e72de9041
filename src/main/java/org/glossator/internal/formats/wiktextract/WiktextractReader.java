package org.glossator.internal.formats.wiktextract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a file twice: first for the senses that say "form of", then for the words that they are forms of. */
final class WiktextractReader {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final int LANGUAGES_NAMED = 12;

    private final Path file;
    private final ReadOptions options;
    private final @Nullable String language;
    private final Set<String> otherLanguages = new TreeSet<>();
    private boolean found;
    private boolean endsInsideLine;

    WiktextractReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
        this.language = options.language();
    }

    void readInto(EntrySink sink) throws IOException {
        try (Spool forms = new Spool()) {
            TextLines.read(file, options, (number, line) -> {
                WiktextractEntry word = line.contains("\"form_of\"") ? word(number, line, unreported -> {}) : null;
                if (word != null) {
                    word.fileAsForm(forms);
                }
            });
            TextLines.read(file, options, (number, line) -> {
                WiktextractEntry word = line.isBlank() ? null : word(number, line, sink);
                if (word != null && !word.isMereForm()) {
                    sink.accept(word.entry(forms));
                }
            });
            requireWhole();
            for (String key : forms.left()) {
                sink.accept(WiktextractEntry.unlisted(key, forms));
            }
        }
    }

    private void requireWhole() {
        if (endsInsideLine) {
            throw Problem.failure(file.getFileName() + " is truncated: its last line has no end");
        }
        if (!found && !otherLanguages.isEmpty()) {
            throw Problem.badCall(file.getFileName() + " has no word of '" + language
                            + "'; give --lang one of its languages, such as " + String.join(", ", otherLanguages))
                    .askingFor("lang");
        }
    }

    private @Nullable WiktextractEntry word(int number, String line, EntrySink sink) {
        JsonNode json;
        try {
            json = JSON.readTree(line);
            endsInsideLine = false;
        } catch (JsonProcessingException e) {
            endsInsideLine = line.startsWith("{")
                    && (e instanceof JsonEOFException || !line.strip().endsWith("}"));
            sink.skipped("line " + number, "it is not valid JSON");
            return null;
        }
        if (!json.path("word").isTextual() || json.path("word").asText().isBlank()) {
            if (!json.has("redirect")) {
                sink.skipped("line " + number, "it has no word");
            }
            return null;
        }
        String code = json.path("lang_code").asText();
        if (language == null || code.isEmpty() || language.equals(code) || language.startsWith(code + "-")) {
            found = true;
            return new WiktextractEntry(json);
        }
        if (otherLanguages.size() < LANGUAGES_NAMED) {
            otherLanguages.add(code);
        }
        return null;
    }
}
