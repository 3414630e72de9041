package org.glossator.internal.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Real processes on one home. */
@Timeout(300)
class ProcessesTest {
    @RegisterExtension
    static final Workshop WORKSHOP = new Workshop();

    @Test
    void commandsAtOnceAllTakeEffect() throws Exception {
        Path inTurn = WORKSHOP.home();
        Path atOnce = WORKSHOP.home();
        List<Process> processes = new ArrayList<>();
        for (Change change : Change.values()) {
            if (change.arguments().isEmpty()) {
                WORKSHOP.make(change, atOnce);
            } else {
                processes.add(WORKSHOP.start(change.arguments(), atOnce));
            }
            WORKSHOP.make(change, inTurn);
        }
        for (Process process : processes) {
            assertThat(process.waitFor()).as(Files.readString(WORKSHOP.log())).isZero();
        }
        assertThat(Homes.layout(atOnce)).isEqualTo(Homes.layout(inTurn));
        for (Change change : Change.values()) {
            assertThat(WORKSHOP.answer(change, atOnce)).isEqualTo(WORKSHOP.answer(change, inTurn));
        }
    }

    /** Each is killed when its first new file shows, which is while it holds its lock. */
    @ParameterizedTest
    @EnumSource(names = {"IMPORT", "CORPUS"})
    void aKilledCommandLeavesNoLockAndNoDamage(Change change) throws Exception {
        Path home = WORKSHOP.home();
        Path done = WORKSHOP.home();
        Object old = WORKSHOP.answer(change, home);
        WORKSHOP.make(change, done);
        Path watched = change == Change.IMPORT
                ? home.resolve("index/sv")
                : Homes.file(home.resolve("corpora"), "current").resolveSibling("");
        List<String> before = List.of(FSDirectory.listAll(watched));
        Process process = WORKSHOP.start(change.arguments(), home);
        Homes.await(() -> !process.isAlive() || !before.equals(List.of(FSDirectory.listAll(watched))));
        process.destroyForcibly().waitFor();

        assertThat(WORKSHOP.answer(change, home)).isIn(old, WORKSHOP.answer(change, done));
        WORKSHOP.make(change, home);
        assertThat(WORKSHOP.answer(change, home)).isEqualTo(WORKSHOP.answer(change, done));
        assertThat(Homes.layout(home)).isEqualTo(Homes.layout(done));
    }
}
