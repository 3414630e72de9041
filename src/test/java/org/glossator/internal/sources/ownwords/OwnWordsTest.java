package org.glossator.internal.sources.ownwords;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnWordsTest {
    private static final OwnWord BLOGGER = new OwnWord(
            "блогер",
            Pos.NOUN,
            Features.parse("Gender=Masc"),
            List.of(new Form("блогер", Features.NONE), new Form("блогеров", Features.parse("Case=Gen|Number=Plur"))),
            List.of("blogger", "# one\twho\nblogs", "_"));

    private Home home;
    private OwnWords words;
    private Path file;

    @BeforeEach
    void addOne(@TempDir Path folder) {
        home = Home.locate(folder);
        words = new OwnWords(home);
        file = words.file("ru");
        words.put("ru", BLOGGER, null);
    }

    private static OwnWord bare(String lemma, Pos pos) {
        return new OwnWord(lemma, pos, Features.NONE, List.of(), List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatWindowsSaves(String charset) throws IOException {
        Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\t\r\n"), Charset.forName(charset));
        assertThat(words.read("ru")).isEqualTo(new OwnWords.Contents(List.of(BLOGGER), List.of()));
    }

    @Test
    void damagedLinesAreReportedAndKeepTheirBytes() throws IOException {
        String damaged = "# mine\nfrom\tx\tNOUN\ty\nword\tcaf\u00e9\tNOUN\n";
        Files.writeString(file, damaged, ISO_8859_1, StandardOpenOption.APPEND);
        assertThat(words.read("ru").words()).containsExactly(BLOGGER);
        assertThat(words.read("ru").damage()).hasSize(2).last().asString().contains("line 16", "not UTF-8");
        words.put("ru", bare("влог", Pos.NOUN), null);
        words.remove("ru", "блогер", null);
        assertThat(Files.readString(file, ISO_8859_1)).contains(damaged).doesNotContain("blogger");
    }

    @Test
    void aNewerFormatIsLeftAlone() throws IOException {
        Files.writeString(file, "format\t2\n");
        assertThat(words.read("ru").damage()).singleElement().asString().contains("format 2");
        assertThatThrownBy(() -> words.put("ru", BLOGGER, null)).hasMessageContaining("format 2");
        assertThat(Files.readString(file)).isEqualTo("format\t2\n");
    }

    @Test
    void aWriteThatCannotFinishLosesNothing() throws IOException {
        Files.createDirectories(file.resolveSibling("own-words.txt.part").resolve("in-the-way"));
        assertThatThrownBy(() -> words.remove("ru", "блогер", null)).hasMessageContaining("cannot write");
        assertThat(words.read("ru").words()).containsExactly(BLOGGER);
    }

    @Test
    void writersAtOnceLoseNothingAndDoNotWaitForABuild() throws IOException {
        var build = home.lock("ru");
        IntStream.range(0, 12).parallel().forEach(i -> new OwnWords(home).put("ru", bare("w" + i, Pos.X), null));
        build.close();
        assertThat(words.read("ru").words()).hasSize(13);
    }

    @Test
    void aChangeMovesTheStampButNotTheFingerprint() {
        SourceStore store = new SourceStore(home, Catalogue.standard());
        String fingerprint = store.fingerprint("ru");
        String stamp = words.stamp("ru");
        words.put("ru", bare("блоггер", Pos.NOUN), BLOGGER.key());
        assertThat(words.read("ru").words()).containsExactly(bare("блоггер", Pos.NOUN));
        assertThat(words.stamp("ru")).isNotEqualTo(stamp);
        assertThat(store.fingerprint("ru")).isEqualTo(fingerprint);
    }

    @Test
    void removingOneOfTwoNeedsItsPartOfSpeech() {
        words.put("ru", bare("блогер", Pos.PROPN), null);
        assertThatThrownBy(() -> words.remove("ru", "блогер", null)).hasMessageContaining("part of speech");
        words.remove("ru", "блогер", Pos.PROPN);
        assertThat(words.read("ru").words()).containsExactly(BLOGGER);
    }
}
