package org.glossator.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
    @TempDir
    Path folder;

    private List<String> lines(byte[] bytes) throws IOException {
        List<String> lines = new ArrayList<>();
        TextLines.read(Files.write(folder.resolve("words.txt"), bytes), (number, line) -> lines.add(number + line));
        return lines;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void followsTheByteOrderMarkAndTakesAnyLineEnd(String charset) throws IOException {
        assertThat(lines("\uFEFFёж\r\n\nß\rend".getBytes(Charset.forName(charset))))
                .containsExactly("1ёж", "2", "3ß", "4end");
    }

    @Test
    void lettersAndLineEndsSurviveTheEdgesOfTheBuffer() throws IOException {
        assertThat(lines("я😀z\r\n".repeat(80_000).getBytes(StandardCharsets.UTF_8)))
                .hasSize(80_000)
                .allMatch(line -> line.matches("\\d+я😀z"));
    }

    @Test
    void anEmptyFileHasNoLines() throws IOException {
        assertThat(lines(new byte[0])).isEmpty();
    }

    @Test
    void namesTheLineOfABadByte() {
        assertThatThrownBy(() -> lines(("Ã¶k\n".repeat(30_000) + "Bär\n").getBytes(StandardCharsets.ISO_8859_1)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("words.txt, line 30001: the bytes are not UTF-8");
    }

    @Test
    void refusesWhatIsNotText() {
        assertThatThrownBy(() -> lines(new byte[] {'P', 'K', 0, 1})).hasMessageContaining("binary");
        assertThatThrownBy(() -> lines("a".repeat(TextLines.LONGEST_LINE + 1).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("line 1: the line is longer");
        assertThatThrownBy(() -> TextLines.read(folder, (number, line) -> {})).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextLines.read(folder.resolve("none"), (number, line) -> {}))
                .hasMessageContaining("no such file");
    }
}
