package org.glossator.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.store.Generations;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path home;

    private Run imported;

    @BeforeEach
    void importADictionary() throws IOException {
        Path file = Files.writeString(home.resolve("mine.tsv"), "книга\tbook\nкнига\t\u001b[31mvolume\nрека\triver\n");
        imported = Run.of(home, "import", file, "--lang", "bg");
    }

    @Test
    void anImportSaysWhatAddWouldBring() {
        assertThat(imported.exit()).isZero();
        assertThat(imported.err()).contains("'add bg' would bring its morphology");
    }

    @Test
    void aBatchGetsOneLineForEachLineBadOnesToo() throws IOException {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        input.write(("книга\r\n\n" + "я".repeat(257) + "\n").getBytes(UTF_8));
        input.write(new byte[] {(byte) 0xea, (byte) 0xed, '\n'});
        input.write("рекя".getBytes(UTF_8));
        Run run = Run.reading(input.toByteArray(), home, "lookup", "--lang", "bg", "--json");
        List<String> lines = run.out().lines().toList();
        assertThat(run.exit()).isZero();
        assertThat(lines).hasSize(5).allMatch(line -> line.contains("\"analyses\":["));
        assertThat(lines.get(0)).contains("\"kind\":\"headword\"", "\"text\":\"book\"");
        assertThat(lines.get(1)).contains("\"error\":\"the query is empty\"");
        assertThat(lines.get(2)).contains("longer than 256");
        assertThat(lines.get(3)).contains("not UTF-8");
        assertThat(lines.get(4)).contains("\"correction\":\"река\"");
    }

    @Test
    void aGlossCannotDriveTheTerminal() {
        assertThat(Run.of(home, "lookup", "книга").out()).contains("volume").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource({
        "lookup --lang xx word, unknown language 'xx'",
        "lookup --lang ../x word, ../x",
        "search --lang bg --mode wild word, not a search mode",
        "search --lang bg --limit 0 word, the limit must be",
        "lookup --colour, Unknown option"
    })
    void aWrongCallGetsOneLine(String call, String cause) {
        Run run = Run.of(home, (Object[]) call.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }

    @Test
    void aLostIndexIsBuiltAgainFromTheKeptSource() throws IOException {
        Files.delete(home.resolve("mine.tsv"));
        Path index = new Generations(home.resolve("index/bg")).current().orElseThrow();
        Files.writeString(index.resolve("about"), "damaged");
        assertThat(Run.of(home, "search", "--lang", "bg", "--mode", "meaning", "river")
                        .out())
                .contains("река");
    }

    @Test
    void aRefusedImportLeavesTheLanguageAnswering() throws IOException {
        Path broken = Files.write(home.resolve("mine.tsv"), new byte[] {0, 1, 2, 0});
        assertThat(Run.of(home, "import", broken, "--lang", "bg").exit()).isNotZero();
        assertThat(Run.of(home, "lookup", "--lang", "bg", "река").out()).contains("river");
    }
}
