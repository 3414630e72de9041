package org.glossator.internal.formats.wiktextract;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.StatedLanguage;
import org.glossator.internal.model.Entries;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Wiktextract's JSON Lines, as kaikki.org serves them: a line for each word and part of speech. */
public final class WiktextractFormat implements FileFormat {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int SAMPLE_BYTES = 2 << 20;
    private static final int SAMPLE_LINES = 500;
    private static final int MOST_LINES_PASSED = 3;
    private static final List<String> EDITIONS =
            List.of("de", "ru", "fr", "es", "it", "pl", "pt", "nl", "cs", "el", "tr", "ja", "ko", "zh");

    @Override
    public String label() {
        return "wiktextract";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        return Files.isRegularFile(file) && !sample(file).isEmpty();
    }

    /** A damaged line or two at the top must not make the file pass for a table. */
    private static List<JsonNode> sample(Path file) throws IOException {
        return sample(file, SAMPLE_BYTES);
    }

    private static List<JsonNode> sample(Path file, int size) throws IOException {
        byte[] start;
        try (InputStream in = FileBytes.open(file)) {
            start = in.readNBytes(size);
        } catch (Problem badlyPacked) {
            return List.of();
        }
        if (TarArchiveInputStream.matches(start, start.length)) {
            return List.of();
        }
        List<JsonNode> words = words(start, 0);
        for (int at = 0, passed = 0; words.isEmpty() && at < start.length && passed < MOST_LINES_PASSED; at++) {
            if (start[at] == '\n') {
                passed++;
                words = words(start, at + 1);
            }
        }
        // The first word's line may be longer than the sample.
        boolean isCut = words.isEmpty() && start.length == SAMPLE_BYTES && start[0] == '{';
        return isCut ? sample(file, Dump.LONGEST_LINE) : words;
    }

    /** The first words, up to anything that is not a JSON object. */
    private static List<JsonNode> words(byte[] start, int from) {
        List<JsonNode> words = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(start, from, start.length - from)) {
            while (words.size() < SAMPLE_LINES && parser.nextToken() == JsonToken.START_OBJECT) {
                JsonNode line = JSON.readTree(parser);
                if (line.has("word") && (line.has("senses") || line.has("lang_code"))) {
                    words.add(line);
                }
            }
        } catch (IOException endOfSample) {
            return words;
        }
        return words;
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        List<JsonNode> words = sample(main);
        Set<String> codes =
                words.stream().map(word -> word.path("lang_code").asText()).collect(Collectors.toSet());
        // With --lang, other languages may follow the sample.
        String from = codes.size() == 1 && options.language() == null
                ? StatedLanguage.of(codes.iterator().next())
                : null;
        return new Header("Wiktionary", "CC BY-SA 4.0", from, edition(words));
    }

    /** The language of the glosses is the one in which the file names languages. */
    private static @Nullable String edition(List<JsonNode> words) {
        if (namesIn("en", words)) {
            return "en";
        }
        List<String> fitting =
                EDITIONS.stream().filter(code -> namesIn(code, words)).toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    private static boolean namesIn(String edition, List<JsonNode> words) {
        return words.stream()
                        .filter(word -> word.has("lang")
                                && Locale.forLanguageTag(word.path("lang_code").asText())
                                        .getDisplayLanguage(Locale.forLanguageTag(edition))
                                        .equalsIgnoreCase(word.path("lang").asText()))
                        .count()
                > words.size() / 2;
    }

    @Override
    public Path wantedPart(Path main, ReadOptions options, Supplier<Path> folder, Consumer<String> progress)
            throws IOException {
        String name = String.valueOf(main.getFileName());
        Path part = Files.createDirectories(folder.get()).resolve(name.endsWith(".gz") ? name : name + ".gz");
        new Dump(main, options).extractTo(part, progress);
        return part;
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return sink -> new WiktextractReader(main, options).readInto(sink);
    }
}
