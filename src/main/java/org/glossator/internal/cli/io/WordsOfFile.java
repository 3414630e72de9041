package org.glossator.internal.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glossator.internal.features.expansion.WordsOfText;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The words of a text in no known language, and what a message calls the text. */
public record WordsOfFile(String name, List<String> tokens) {
    private static final int BEGINNING = 1 << 13;
    private static final int SHOWN_WORDS = 3;

    /** Reads the file, or standard input for {@code -}. A text that is binary or has no words is a {@link Problem}. */
    public static WordsOfFile read(Invocation main, Path file, @Nullable String encoding) {
        try (TextInput input = new TextInput(file, main.in, null, encoding)) {
            try (Reader text = input.open()) {
                WordsOfFile words = new WordsOfFile(input.name, WordsOfText.read(text, input.name));
                if (encoding == null && !isUnicode(input.path)) {
                    main.warn(words.guessWarning());
                }
                return words;
            } catch (Problem problem) {
                if (encoding == null && isBinary(input.path)) {
                    throw Problem.failure(
                            input.name + " is a binary file, not text; if it is text, name its --encoding", problem);
                }
                throw input.reworded(problem);
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw Problem.failure("cannot read " + file + ": " + cause, e);
        }
    }

    /** With no language to go by, one code page can pass for another, so the user is shown what was read. */
    private String guessWarning() {
        return tokens.stream()
                .filter(word -> word.chars().anyMatch(letter -> letter > Byte.MAX_VALUE))
                .distinct()
                .limit(SHOWN_WORDS)
                .collect(Collectors.joining(
                        ", ", name + " is not UTF-8; name its --encoding if these words are misread: ", ""));
    }

    private static boolean isUnicode(Path file) throws IOException {
        try (Reader text = TextLines.open(file, new ReadOptions(null, UTF_8, null))) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (Problem undecodable) {
            return false;
        }
    }

    /** Zero bytes that neither gzip nor a wide encoding's mark explains. The decoder stops before it meets them. */
    private static boolean isBinary(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(BEGINNING);
            String mark = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
            return Stream.of("1f8b", "fffe", "feff", "0000feff").noneMatch(mark::startsWith)
                    && IntStream.range(0, start.length).anyMatch(i -> start[i] == 0);
        }
    }
}
