package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusCommandTest {
    private static final String CONLLU =
            """
            1 Old old ADJ _ _ _ _ _ _
            2 books book NOUN _ Number=Plur _ _ _ _
            3 burn burn VERB _ _ _ _ _ _

            1 A a DET _ _ _ _ _ _
            2 book book NOUN _ Number=Sing _ _ _ _
            """
                    .replace(' ', '\t');

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void add() throws IOException {
        file = Files.writeString(folder.resolve("tiny.conllu"), CONLLU);
        assertThat(run("corpus", "add", file).out()).contains("added tiny.conllu: 2 sentences, 5 tokens");
    }

    /** In a language that the catalogue lacks, so that nothing is downloaded. */
    private Run run(Object... arguments) {
        return Run.of(
                folder.resolve("home"),
                Stream.concat(Stream.of(arguments), Stream.of("--lang", "qaa")).toArray());
    }

    @Test
    void listsAndRemoves() throws IOException {
        run("corpus", "add", file, "--name", "again");
        assertThat(new ObjectMapper()
                        .readTree(run("corpus", "list", "--json").out())
                        .findValuesAsText("name"))
                .containsExactly("again", "tiny.conllu");
        assertThat(run("corpus", "remove", "tiny.conllu").exit()).isZero();
        assertThat(run("corpus", "list").out().lines()).containsExactly("again: 2 sentences, 5 tokens");
        run("corpus", "remove", "again");
        assertThat(run("concordance", "book").err()).contains("has no corpus");
    }

    @Test
    void aBadFileDoesNotStopTheNext() throws IOException {
        Path other = Files.writeString(folder.resolve("other.conllu"), CONLLU);
        Run run = run("corpus", "add", folder.resolve("absent.txt"), other);
        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains("absent.txt");
        assertThat(run.out()).contains("added other.conllu");
    }

    @Test
    void twoFilesCannotShareAName() {
        assertThat(run("corpus", "add", file, file).err()).contains("needs a name of its own");
    }

    @Test
    void alignsTheHits() {
        Run run = run("concordance", "[lemma=\"book\"]");
        assertThat(run.out().lines()).containsExactly("Old  [books]  burn", "  A  [book]");
        assertThat(run.err()).contains("2 of 2 hits shown");
    }

    @Test
    void writesCountsATableAndJson() throws IOException {
        assertThat(run("concordance", "book", "--counts").out().lines()).containsExactly("1\tbook", "1\tbooks");
        assertThat(run("concordance", "book", "--tsv", "--sort", "left", "--limit", 1)
                        .out()
                        .lines())
                .containsExactly("corpus\tleft\tmatch\tright", "tiny.conllu\tA\tbook\t");
        assertThat(new ObjectMapper()
                        .readTree(run("concordance", "[upos=\"ADJ\"] []", "--json")
                                .out())
                        .findValuesAsText("match"))
                .containsExactly("Old books");
    }

    @ParameterizedTest
    @CsvSource({
        "concordance [lemma, character 7",
        "concordance []{65}, 64 tokens",
        "concordance book --limit 10001, 10000",
        "concordance book --sort up, up",
        "concordance book --tsv --json, --tsv",
        "concordance book --corpus absent, absent",
        "corpus remove absent, absent"
    })
    void namesWhatIsWrong(String call, String cause) {
        Run run = run((Object[]) call.split(" ", -1));
        assertThat(run.exit()).isNotZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }
}
