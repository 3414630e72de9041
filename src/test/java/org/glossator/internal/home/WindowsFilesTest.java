package org.glossator.internal.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.app.Application;
import org.glossator.internal.util.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every change, under Windows' rules for names and for files in use. */
@EnabledOnOs(OS.LINUX)
class WindowsFilesTest {
    @RegisterExtension
    static final Workshop WORKSHOP = new Workshop();

    private final WindowsRules rules = new WindowsRules();
    private final WatchedDisk disk = new WatchedDisk(rules);

    @ParameterizedTest
    @EnumSource
    void aChangeSucceedsWhileAnotherProgramHasTheHomeOpen(Change change) throws IOException {
        Path plain = WORKSHOP.home();
        WORKSHOP.make(change, plain);
        Path home = WORKSHOP.home();
        try (Application other = WORKSHOP.open(home)) {
            change.answer(other);
            WORKSHOP.make(change, disk.path(home));
            assertThat(WORKSHOP.answer(change, home)).isEqualTo(WORKSHOP.answer(change, plain));
        }
        // What could not be deleted goes with the next change.
        WORKSHOP.make(change, disk.path(home));
        assertThat(Homes.layout(home)).isEqualTo(Homes.layout(plain));
    }

    @Test
    void aCorpusThatIsMappedIsRemovedAndCanBeAddedAgain() throws IOException {
        Path home = WORKSHOP.home();
        try (Application other = WORKSHOP.open(home);
                Application app = WORKSHOP.open(disk.path(home))) {
            Object before = Change.CORPUS.answer(other);
            app.corpora().remove("sv", "letter.txt");
            assertThat(rules.refusals()).isPositive();
            assertThat(app.corpora().list("sv").toString()).doesNotContain("letter.txt");
            Change.CORPUS.make(app, WORKSHOP.inputs());
            assertThat(app.corpora().list("sv").toString()).contains("letter.txt");
            assertThat(Change.CORPUS.answer(app)).isNotEqualTo(before);
        }
    }

    @Test
    void aFileIsReplacedOnceItsReaderLetsGo() throws IOException {
        Path file = Files.writeString(WORKSHOP.home().resolve("current"), "old");
        InputStream reader = Files.newInputStream(file);
        WatchedDisk busy = new WatchedDisk((step, paths) -> {
            if (rules.refusals() == 3) {
                reader.close();
            }
            rules.before(step, paths);
        });
        Disk.write("new", busy.path(file));
        assertThat(file).hasContent("new");
        assertThat(rules.refusals()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"aux, 1", "Con.old, 1", "what?, 1", "a:, 100"})
    void aDictionaryOfSeveralFilesIsKeptUnderNamesThatWindowsTakes(String piece, int times) throws IOException {
        String stem = piece.repeat(times);
        Files.writeString(WORKSHOP.inputs().resolve(stem + ".aff"), "SFX S Y 1\nSFX S 0 ar .\n");
        Path stems = Files.writeString(WORKSHOP.inputs().resolve(stem + ".dic"), "1\nbil/S\n");
        try (Application app = WORKSHOP.open(disk.path(WORKSHOP.home()))) {
            assertThat(app.sources().importFile(stems, "sv", null, null, false).entries())
                    .isPositive();
        }
    }
}
