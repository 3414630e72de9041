package org.glossator.internal.formats.mdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.glossator.internal.sources.imports.ImportedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MdictFormatTest {
    private static final Map<String, String> WORDS = Map.of("жаба", "<b>toad</b>", "жабка", "@@@LINK=жаба\r\n");

    @TempDir
    Path folder;

    private List<String> shown(byte[] file) throws IOException {
        return ImportedFiles.shown(ImportedFiles.read(Files.write(folder.resolve("d.mdx"), file), "ru"));
    }

    @ParameterizedTest
    @CsvSource({
        "true,UTF-8,2,0",
        "true,UTF-8,2,2",
        "true,UTF-16LE,1,0",
        "true,GBK,0,0",
        "false,UTF-8,1,0",
        "false,UTF-16LE,2,0"
    })
    void readsBothVersionsInEveryPacking(boolean wide, String encoding, int packing, int encrypted) throws IOException {
        assertThat(shown(new MdictFixture(wide, Charset.forName(encoding), packing, encrypted, "").of(WORDS)))
                .containsExactly("жаба: toad", "жабка: toad [see жаба]");
    }

    @Test
    void appliesTheStylesOfACompactFile() throws IOException {
        String sheet = "StyleSheet=\"1\n&lt;div&gt;\n&lt;/div&gt;\n2\n&lt;blockquote&gt;\n&lt;/blockquote&gt;\"";
        assertThat(shown(new MdictFixture(true, UTF_8, 2, 0, sheet).of(Map.of("жаба", "`1`toad`2`an example"))))
                .containsExactly("жаба: toad");
    }

    @Test
    void refusesAFileThatNeedsAKeyOrIsCutOrChanged() throws IOException {
        assertThatThrownBy(() -> shown(new MdictFixture(true, UTF_8, 2, 1, "").of(WORDS)))
                .hasMessageContaining("needs a registration key");
        byte[] file = new MdictFixture(true, UTF_8, 0, 0, "").of(WORDS);
        for (int length = 30; length < file.length; length += 7) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> shown(cut)).hasMessage("d.mdx is truncated");
        }
        file[file.length - 4]++;
        assertThatThrownBy(() -> shown(file)).hasMessageContaining("checksum is wrong");
    }

    @Test
    void refusesAFileThatUnpacksBeyondAllMeasure() throws IOException {
        Map<String, String> words = new HashMap<>();
        String filler = " ".repeat(12 << 20);
        "abcdef".chars().forEach(letter -> words.put(Character.toString(letter), filler));
        byte[] file = new MdictFixture(true, UTF_8, 2, 0, "").of(words);
        assertThatThrownBy(() -> shown(file)).hasMessageContaining("unpacks to far more");
    }

    @Test
    void hashesAsTheStandardSays() {
        assertThat(HexFormat.of().formatHex(Ripemd128.of("abc".getBytes(UTF_8))))
                .isEqualTo("c14a12199c66e4ba84636b0f69144c77");
    }
}
