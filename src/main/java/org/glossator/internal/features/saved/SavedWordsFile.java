package org.glossator.internal.features.saved;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The text of the list, in JSON Lines: its format, then one word a line, oldest first. A change rewrites only the line
 * of its word, so a damaged line keeps its bytes and takes no other with it.
 */
final class SavedWordsFile {
    private static final int VERSION = 1;
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final List<Line> lines = new ArrayList<>();
    private final List<String> damage = new ArrayList<>();

    /** Its bytes are held as Latin-1, which loses none of them. */
    private record Line(String bytes, @Nullable SavedWord word) {}

    /** Fails only for a file of another format. */
    SavedWordsFile(byte[] content) {
        String bytes = content.length == 0 ? "{\"format\":" + VERSION + "}" : new String(content, ISO_8859_1);
        bytes.lines().forEach(line -> lines.add(new Line(line, line.isBlank() ? null : parse(line))));
    }

    private @Nullable SavedWord parse(String line) {
        String place = "line " + (lines.size() + 1) + ": ";
        try {
            JsonNode node = MAPPER.readTree(line.getBytes(ISO_8859_1));
            if (!node.has("format")) {
                return SavedWord.of(
                        node.path("language").asText(), name -> node.path(name).textValue());
            }
            if (node.get("format").asInt() != VERSION) {
                throw Problem.failure(
                        "it has format " + node.get("format") + ", and this Glossator reads format " + VERSION);
            }
        } catch (IOException e) {
            damage.add(place + "it is not JSON in UTF-8");
        } catch (Problem problem) {
            if (!problem.isWrongCall()) {
                throw problem;
            }
            damage.add(place + problem.getMessage());
        }
        return null;
    }

    List<SavedWord> words() {
        return lines.stream().map(Line::word).filter(Objects::nonNull).toList();
    }

    List<String> damage() {
        return damage;
    }

    /** Puts the word in the place of the same one, or else last, and gives it as it is stored. */
    SavedWord put(SavedWord word) {
        int at = indexOf(word);
        if (at < 0) {
            lines.add(lineOf(word));
            return word;
        }
        SavedWord merged = word.over(Objects.requireNonNull(lines.get(at).word()));
        lines.set(at, lineOf(merged));
        return merged;
    }

    /** False if the same word is there, which is left as it is. */
    boolean add(SavedWord word) {
        return indexOf(word) < 0 && lines.add(lineOf(word));
    }

    boolean remove(SavedWord word) {
        int at = indexOf(word);
        if (at >= 0) {
            lines.remove(at);
        }
        return at >= 0;
    }

    byte[] bytes() {
        return lines.stream()
                .map(Line::bytes)
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(ISO_8859_1);
    }

    private int indexOf(SavedWord word) {
        for (int at = 0; at < lines.size(); at++) {
            SavedWord other = lines.get(at).word();
            if (other != null && other.isSameAs(word)) {
                return at;
            }
        }
        return -1;
    }

    private static Line lineOf(SavedWord word) {
        return new Line(new String(Json.bytes(word), ISO_8859_1), word);
    }
}
