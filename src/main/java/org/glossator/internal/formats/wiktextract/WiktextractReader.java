package org.glossator.internal.formats.wiktextract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.formats.wiktionary.WordTables;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a file twice: first for the senses that say "form of", then for the words that they are forms of. */
final class WiktextractReader {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Path file;
    private final Dump dump;
    private final RowRules rules;
    private boolean endsInsideLine;

    WiktextractReader(Path file, ReadOptions options) {
        this.file = file;
        this.dump = new Dump(file, options);
        this.rules = new RowRules(options.language());
    }

    void readInto(EntrySink sink) throws IOException {
        try (WordTables tables = new WordTables(rules, sink)) {
            dump.read((number, line) -> {
                WiktextractEntry word = line.contains("\"form_of\"") ? word(number, line, unreported -> {}) : null;
                if (word != null) {
                    word.fileAsForm(tables);
                }
            });
            dump.read((number, line) -> {
                WiktextractEntry word = line.isBlank() ? null : word(number, line, sink);
                if (word != null) {
                    word.readInto(tables);
                }
            });
            if (endsInsideLine) {
                throw Problem.failure(file.getFileName() + " is truncated: its last line has no end");
            }
            tables.finish();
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
        return new WiktextractEntry(json, rules);
    }
}
