package org.glossator.internal.features.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    private Path folder;

    private void load(String home, String name, String text) throws IOException {
        Run run = Run.of(folder.resolve(home), "import", Files.writeString(folder.resolve(name), text), "--lang", "sv");
        assertThat(run.out()).as(run.err()).contains(" 0 skipped");
    }

    private Run export(String home, String format, String out) {
        return Run.of(folder.resolve(home), "export", "--lang", "sv", "--format", format, folder.resolve(out));
    }

    private List<String> rows(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("# "))
                .toList();
    }

    private List<String> roundTrip(String format, String text) throws IOException {
        load("first", "words.txt", text);
        assertThat(export("first", format, "one").err()).isEmpty();
        assertThat(Files.readString(folder.resolve("one"))).contains("# words");
        load("second", "again.txt", Files.readString(folder.resolve("one")));
        export("second", format, "two");
        assertThat(rows("two")).containsExactlyInAnyOrderElementsOf(rows("one"));
        return rows("one");
    }

    @Test
    void glossesComeBackAndStayText() throws IOException {
        assertThat(roundTrip("tsv", "hus\thouse\nhus\t=1+1\n-het\t@ness\ntis\t'tis\nplus\t''+\nbok\t'(f.) book\n"))
                .containsExactlyInAnyOrder(
                        "hus\thouse", "hus\t'=1+1", "'-het\t'@ness", "tis\t'tis", "plus\t''+", "bok\t'(f.) book");
    }

    @Test
    void formsComeBackWithTheirLabels() throws IOException {
        List<String> table = List.of(
                "hus\thus\tN;NEUT;SG;INDF",
                "hus\thusen\tN;NEUT;PL;DEF",
                "'-het\t'-heter\tN;PL",
                "'-het\t'-het\tN;SG",
                "tala\ttala\tV;NFIN",
                "tala\ttalad\tV;V.PTCP;PST;SHORT",
                "hej\thej\tX");
        assertThat(roundTrip("unimorph", String.join("\n", table))).containsExactlyInAnyOrderElementsOf(table);
    }

    @Test
    void onlyAnEarlierExportIsReplaced() throws IOException {
        load("home", "words.txt", "hus\thouse\n");
        for (ExportFormat format : ExportFormat.values()) {
            assertThat(export("home", format.label(), format.label()).exit()).isZero();
            assertThat(export("home", format.label(), format.label()).exit()).isZero();
            assertThat(export("home", format.label(), "words.txt").exit()).isEqualTo(2);
        }
        Files.writeString(folder.resolve("glossator-sv.idx"), "mine");
        assertThat(export("home", "stardict", ".").err()).contains("is not an earlier export");
        assertThat(export("home", "tsv", "home").err()).contains("is a folder");
        assertThat(export("home", "pdf", "new").err()).contains("stardict, yomitan, tsv, unimorph");
        assertThat(folder.resolve("words.txt")).hasContent("hus\thouse");
        assertThat(folder).isDirectoryNotContaining("glob:**.glossator-export-*");
    }
}
