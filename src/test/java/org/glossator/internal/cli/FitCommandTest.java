package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path home;

    private Path words;

    @BeforeEach
    void importALexiconAndLabelSomeWords() throws IOException {
        Path glosses = Files.writeString(home.resolve("fi.tsv"), "talo\thouse\nkissa\tcat\nkoira\tdog\n");
        Run.of(home, "import", glosses, "--lang", "fi");
        // At first these are taken for names that lack their capital.
        words = Files.write(
                home.resolve("words.tsv"),
                Stream.of("lasi", "sila", "rasi", "isko", "sitra", "raski")
                        .map(word -> word + "\t_\t_\tother")
                        .toList());
    }

    @Test
    void printsAccuracyAndLinesForTheGrammarFile() {
        Run run = Run.of(home, "fit", "--lang", "fi", "--only", "name-without-capital,label", words);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).containsPattern("# 5 words fitted: \\S+ right before, 100.0% after");
        assertThat(run.out()).contains("# 1 words held out");
        assertThat(GrammarFile.parse("out", run.out()))
                .extracting(line -> line.cell(0))
                .containsExactly("name-without-capital");
    }

    @Test
    void namesAnUnknownWeightAndAMissingFile() {
        assertThat(Run.of(home, "fit", "--lang", "fi", "--only", "nois", words).err())
                .contains("'nois' is no weight");
        assertThat(Run.of(home, "fit", "--lang", "fi", home.resolve("none")).err())
                .contains("there is no file");
    }
}
