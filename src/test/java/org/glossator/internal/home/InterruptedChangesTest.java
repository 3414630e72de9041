package org.glossator.internal.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.glossator.internal.app.Application;
import org.glossator.internal.home.WatchedDisk.Step;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each change is cut off at every one of its steps on the disk. */
class InterruptedChangesTest {
    @RegisterExtension
    static final Workshop WORKSHOP = new Workshop();

    private static final Set<Step> NEED_ROOM = Set.of(Step.MAKE_FOLDER, Step.CREATE, Step.WRITE, Step.SYNC);

    /** Steps within a folder that nothing points to yet are all alike, so by default one in so many is tried. */
    private static final int SAMPLED = Integer.getInteger("faults.stride", 30);

    private static boolean isTried(int number, List<Path> paths) {
        Path file = paths.get(0);
        boolean isInIndex = file.toString().matches(".*(index.(sv|compound_recipes)|[0-9a-f-]{36}).[0-9a-f-]{36}.+");
        return !isInIndex || file.toString().matches(".*(source[.a-z]*|index.write.lock)") || number % SAMPLED == 0;
    }

    /** A kill leaves just what is on the disk at that moment, so the home is copied before each step. */
    @ParameterizedTest
    @EnumSource
    void aKillLeavesTheOldStateOrTheNew(Change change) throws IOException {
        Path home = WORKSHOP.home();
        Object old = WORKSHOP.answer(change, home);
        Map<String, Path> moments = new LinkedHashMap<>();
        AtomicInteger steps = new AtomicInteger();
        WatchedDisk disk = new WatchedDisk((step, paths) -> {
            if (isTried(steps.incrementAndGet(), paths) && step != Step.SYNC && step != Step.TOUCH) {
                moments.put(steps + " " + step + " " + paths, WORKSHOP.copy(home));
            }
        });
        WORKSHOP.make(change, disk.path(home));
        Object changed = WORKSHOP.answer(change, home);
        assertThat(changed).isNotEqualTo(old);
        assertThat(moments).hasSizeGreaterThan(2);
        for (Map.Entry<String, Path> moment : moments.entrySet()) {
            assertThat(WORKSHOP.answer(change, moment.getValue()))
                    .as(moment.getKey())
                    .isIn(old, changed);
            WORKSHOP.make(change, moment.getValue());
            assertThat(WORKSHOP.answer(change, moment.getValue()))
                    .as(moment.getKey())
                    .isEqualTo(changed);
            assertThat(Homes.layout(moment.getValue())).as(moment.getKey()).isEqualTo(Homes.layout(home));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFullDiskIsNamedAndTheHomeGoesOnAnswering(Change change) throws IOException {
        Path done = WORKSHOP.home();
        Object old = WORKSHOP.answer(change, done);
        List<String> oldLayout = Homes.layout(done);
        List<List<Path>> steps = new ArrayList<>();
        WatchedDisk counting = new WatchedDisk((step, paths) -> {
            if (NEED_ROOM.contains(step)) {
                steps.add(paths);
            }
        });
        WORKSHOP.make(change, counting.path(done));
        Object changed = WORKSHOP.answer(change, done);
        int refusals = 0;
        for (int room = 0; room < steps.size(); room++) {
            if (isTried(room, steps.get(room))) {
                String moment = room + " " + steps.get(room);
                Path home = WORKSHOP.home();
                Path full = withRoomFor(room).path(home);
                try {
                    WORKSHOP.make(change, full);
                    assertThat(WORKSHOP.answer(change, full)).as(moment).isEqualTo(changed);
                } catch (Problem refusal) {
                    refusals++;
                    assertThat(refusal.getMessage()).as(moment).hasLineCount(1).contains("the disk is full");
                    assertThat(Homes.layout(home)).as(moment).isIn(oldLayout, Homes.layout(done));
                    assertThat(WORKSHOP.answer(change, full)).as(moment).isIn(old, changed);
                }
                assertThat(WORKSHOP.answer(change, home)).as(moment).isIn(old, changed);
            }
        }
        assertThat(refusals).isGreaterThan(2);
    }

    private static WatchedDisk withRoomFor(int steps) {
        AtomicInteger left = new AtomicInteger(steps);
        return new WatchedDisk((step, paths) -> {
            if (NEED_ROOM.contains(step) && left.getAndDecrement() <= 0) {
                throw new FileSystemException(paths.get(0).toString(), null, "No space left on device");
            }
        });
    }

    /** What a power cut would lose: bytes that were not synced, and names in folders that were not. */
    @ParameterizedTest
    @EnumSource
    void allIsSyncedBeforeItIsAcknowledged(Change change) throws IOException {
        Set<Path> bytes = new HashSet<>();
        Set<Path> names = new HashSet<>();
        WatchedDisk disk = new WatchedDisk((step, paths) -> {
            Path path = paths.get(0);
            switch (step) {
                case MAKE_FOLDER, CREATE -> names.add(path);
                case WRITE -> bytes.add(path);
                case SYNC -> {
                    bytes.remove(path);
                    names.removeIf(name -> path.equals(name.getParent()));
                }
                case RENAME -> {
                    assertThat(bytes).as("before renaming " + path).doesNotContain(path);
                    if (paths.get(1).endsWith("current")) {
                        assertThat(bytes).as("before the swap").isEmpty();
                    }
                    names.add(paths.get(1));
                }
                case DELETE -> bytes.remove(path);
                case TOUCH -> {}
            }
        });
        WORKSHOP.make(change, disk.path(WORKSHOP.home()));
        assertThat(bytes).isEmpty();
        assertThat(names)
                .noneMatch(name -> Files.exists(name) && !name.toString().endsWith("lock"));
    }

    @Test
    void aKilledImportThatAFullDiskCannotFinishLeavesTheOldAnswers() throws IOException {
        Path home = WORKSHOP.home();
        List<Path> killed = new ArrayList<>();
        WatchedDisk disk = new WatchedDisk((step, paths) -> {
            if (killed.isEmpty() && paths.get(0).endsWith("about")) {
                killed.add(WORKSHOP.copy(home));
            }
        });
        WORKSHOP.make(Change.IMPORT, disk.path(home));
        List<String> said = new ArrayList<>();
        try (Application app = Homes.open(Home.locate(withRoomFor(0).path(killed.get(0))), said::add)) {
            assertThat(Homes.meanings(app, "hus")).containsExactly("house", "building");
        }
        assertThat(said).anyMatch(line -> line.contains("the disk is full") && line.contains("as it was"));
    }
}
