package org.glossator.internal.formats.wiktextract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The lines of a file that may hold every language of an edition, and which of them are wanted. */
final class Dump {
    /** In characters: the commonest English words have lines of some megabytes. */
    static final int LONGEST_LINE = 16_000_000;

    private static final int LANGUAGES_NAMED = 12;
    private static final int LINES_BETWEEN_REPORTS = 1_000_000;
    private static final int BUFFER = 1 << 16;
    private static final JsonFactory JSON = new JsonFactory();

    /** Wiktionary files these languages as one. */
    private static final Set<String> SERBO_CROATIAN = Set.of("sr", "hr", "bs");

    private final Path file;
    private final ReadOptions options;
    private final List<String> codes;
    private final Set<String> others = new TreeSet<>();
    private boolean found;

    Dump(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
        String language = Objects.requireNonNullElse(options.language(), "");
        String base = language.split("-", 2)[0];
        this.codes = language.isEmpty()
                ? List.of()
                : Stream.of(language, base, SERBO_CROATIAN.contains(base) ? "sh" : base)
                        .distinct()
                        .toList();
    }

    /** Hands over the language's lines and damaged ones; every other line is handed over empty. */
    void read(TextLines.Handler handler) throws IOException {
        TextLines.read(
                file, options, LONGEST_LINE, (number, line) -> handler.accept(number, isWanted(line) ? line : ""));
        if (!found && !others.isEmpty()) {
            throw Problem.badCall(file.getFileName() + " has no word of '" + options.language()
                            + "'; give --lang one of its languages, such as " + String.join(", ", others))
                    .askingFor("lang");
        }
    }

    /** Writes the language's lines, packed. The others stay as empty lines, so that each keeps its number. */
    void extractTo(Path copy, Consumer<String> progress) throws IOException {
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(copy), BUFFER), UTF_8), BUFFER)) {
            // The mark overrules an --encoding that was given for the original.
            out.write('\ufeff');
            read((number, line) -> {
                out.append(line).append('\n');
                if (number % LINES_BETWEEN_REPORTS == 0) {
                    progress.accept(String.format(Locale.ROOT, "%s: %,d lines searched", file.getFileName(), number));
                }
            });
        }
    }

    private boolean isWanted(String line) {
        if (codes.isEmpty() || !line.stripTrailing().endsWith("}")) {
            return true;
        }
        // Most lines of a dump are told apart without parsing.
        if (found
                && line.contains("\"lang_code\"")
                && codes.stream().noneMatch(code -> line.contains('"' + code + '"'))) {
            return false;
        }
        String code = code(line);
        if (code == null) {
            return !line.contains("\"redirect\"");
        }
        found |= codes.contains(code);
        if (!found && others.size() < LANGUAGES_NAMED) {
            others.add(code);
        }
        return codes.contains(code);
    }

    /** The entry's own, and not that of a translation in it; null if the line has none or is damaged. */
    private static @Nullable String code(String line) {
        try (JsonParser parser = JSON.createParser(line)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING && name.equals("lang_code")) {
                    return parser.getText().isEmpty() ? null : parser.getText();
                }
                parser.skipChildren();
            }
            return null;
        } catch (IOException damaged) {
            return null;
        }
    }
}
