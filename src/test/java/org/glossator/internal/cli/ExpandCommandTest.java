package org.glossator.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.hunspell.Dictionary;
import org.apache.lucene.analysis.hunspell.Hunspell;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.glossator.internal.features.expansion.GappedText;
import org.glossator.internal.features.expansion.service.ExpansionService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpandCommandTest {
    @TempDir
    Path folder;

    private Path home;
    private Path text;

    @BeforeEach
    void writeText() throws IOException {
        home = folder.resolve("home");
        text = Files.writeString(folder.resolve("text.txt"), GappedText.TEXT);
    }

    /** By the quickest model that finds the text's gaps. */
    private Run expand(Object... options) {
        return expandBy("fixed", options);
    }

    private Run expandBy(String model, Object... options) {
        return Run.of(
                home,
                Stream.concat(Stream.of("expand", text, "--top", 200, "--model", model), Stream.of(options))
                        .toArray());
    }

    private static List<String> column(Run run, int index) {
        return run.out().lines().map(line -> line.split("\t", -1)[index]).toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void listsNewWordsLikeliestFirstAndLeavesTheHomeAlone(String model) {
        Run run = expandBy(model);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(column(run, 0))
                .hasSizeBetween(1, 200)
                .doesNotHaveDuplicates()
                .doesNotContain(GappedText.TEXT.split(" ", -1));
        assertThat(column(run, 1).stream().map(Double::valueOf).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(home).doesNotExist();
    }

    static List<String> models() {
        return ExpansionService.MODELS;
    }

    @Test
    void findsAMissingForm() {
        assertThat(column(expand(), 0)).contains("играть");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-16,false", "UTF-16LE,true", "windows-1251,true", "KOI8-R,true"})
    void capitalsPunctuationAndEncodingChangeNothing(String encoding, boolean isGuessed) {
        String ordinary = GappedText.TEXT.replace(" д", ".\r\n12. Д").replace(" к", ", «к");
        byte[] bytes = ordinary.getBytes(Charset.forName(encoding));
        Run run = Run.reading(bytes, home, "expand", "-", "--top", 200, "--model", "fixed");
        assertThat(run.out()).isNotEmpty().isEqualTo(expand().out());
        assertThat(run.err().contains("if these words are misread: играет")).isEqualTo(isGuessed);
    }

    @Test
    void measuresCoverageAsATableOrJson() throws IOException {
        Path test = Files.writeString(folder.resolve("test.txt"), "играет играть quiz quiz quiz");
        assertThat(expand("--test", test).out())
                .contains("2 types, 4 tokens", "trigram baseline", "affix bound")
                .containsPattern("\n +200 +50\\.0 +25\\.0 .* 50\\.0 +25\\.0\n");
        JsonNode answer =
                new ObjectMapper().readTree(expand("--test", test, "--json").out());
        assertThat(answer.get("types").asInt()).isEqualTo(GappedText.TYPES);
        assertThat(answer.at("/coverage/sizes/1/tokens").asDouble()).isEqualTo(25);
        assertThat(expand("--test", text).out()).contains("no unseen words");
    }

    @Test
    void writesAWordListThatImportReads() {
        Path list = folder.resolve("list.txt");
        assertThat(expand("--format", "words", "--output", list).err()).contains("Wrote 110 seen and ");
        assertThat(Run.of(home, "import", list, "--lang", "rue").exit()).isZero();
        assertThat(Run.of(home, "search", "--lang", "rue", "--mode", "prefix", "игра")
                        .out())
                .contains("играет", "играть");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out.dic"})
    void writesAHunspellDictionary(String name) throws Exception {
        Files.writeString(text, GappedText.TEXT + " п’ять");
        assertThat(expand("--format", "hunspell", "--output", folder.resolve(name))
                        .out())
                .isEmpty();
        try (InputStream aff = Files.newInputStream(folder.resolve("out.aff"));
                InputStream dic = Files.newInputStream(folder.resolve("out.dic"))) {
            Hunspell speller = new Hunspell(new Dictionary(new ByteBuffersDirectory(), "sort", aff, dic));
            assertThat(List.of("играет", "Играть", "п’ять")).allMatch(speller::spell);
            assertThat(speller.spell("ьтарги")).isFalse();
        }
    }

    static Stream<Arguments> uselessFiles() {
        return Stream.of(
                Arguments.of("", "is empty"),
                Arguments.of("1 2 3", "has no words"),
                Arguments.of("one two", "too small"),
                Arguments.of("\u0089PNG\r\n\0\0\0\1\0", "binary file"));
    }

    @ParameterizedTest
    @MethodSource("uselessFiles")
    void refusesAFileOfNoUse(String content, String cause) throws IOException {
        Files.write(text, content.getBytes(ISO_8859_1));
        Run run = expand();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("text.txt", cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--model,best,choose from learnt",
        "--format,xml,choose from scores",
        "--format,hunspell,needs --output",
        "--test,absent.txt,no such file",
        "--output,absent/out.txt,no such folder",
        "--encoding,runes,unknown encoding"
    })
    void refusesAWrongCall(String option, String value, String cause) {
        Run run = Run.of(home, "expand", text, option, value);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }

    @Test
    void neverOverwritesItsText() {
        assertThat(expand("--output", text).exit()).isEqualTo(2);
        assertThat(text).usingCharset(UTF_8).hasContent(GappedText.TEXT);
    }
}
