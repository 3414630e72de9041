package org.glossator.internal.home;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.Run;
import org.glossator.internal.corpus.Corpus;
import org.glossator.internal.home.WatchedDisk.Step;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The home in {@code homes/format-1} is never regenerated: if this fails, the product has broken its users' homes. */
@Timeout(300)
class StoredHomeTest {
    private Path home;

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        home = Homes.stored(folder.resolve("home"));
    }

    private static void assertWhole(Application app) {
        assertThat(Homes.meanings(app, "huset")).containsExactly("building", "house");
        assertThat(Homes.meanings(app, "böcker")).containsExactly("book");
        assertThat(Homes.meanings(app, "fjället")).containsExactly("mountain");
        assertThat(app.sources().list("sv").sources())
                .extracting(source -> source.id() + (source.enabled() ? "" : " off"))
                .containsExactly("more", "glosses", "unused off", "forms");
        assertThat(app.corpora().list("sv").corpora()).containsExactly(new Corpus.Summary("letter.txt", 2, 11));
        assertThat(Homes.hits(app, "\"sjö\"")).isEqualTo(1);
        assertThat(Homes.tags(app, "Hon", "målar", "boken")).containsExactly("P", "V", "N");
    }

    @Test
    void opensWholeAndLeavesWhatTheUserGaveAsItWas() throws IOException {
        try (Application app = Homes.open(home)) {
            assertWhole(app);
        }
        Path original = Homes.stored(home.resolveSibling("original"));
        for (Path file : Homes.files(original.resolve("dictionaries/sources"))) {
            assertThat(home.resolve(original.relativize(file))).hasSameBinaryContentAs(file);
        }
    }

    @Test
    void isWholeAgainWithEveryIndexLost() throws IOException {
        IOUtils.rm(home.resolve("index"));
        Homes.spoil(Homes.file(home.resolve("corpora"), ".tim"));
        try (Application app = Homes.open(home)) {
            assertWhole(app);
        }
        assertThat(home.resolve("glossator-home.txt")).content(UTF_8).contains("format 1");
    }

    @Test
    void aServerOpensItToo() throws Exception {
        try (Application app = Application.forServer(Home.locate(home), Catalogue.standard(), line -> {})) {
            app.start();
            Homes.await(() -> !app.languages().statuses().get(0).state().label().matches("waiting|indexing"));
            assertWhole(app);
        }
    }

    @ParameterizedTest
    @CsvSource({"format 2, use a newer Glossator", "formt, is damaged"})
    void aHomeOfAnotherFormatIsRefusedUntouched(String mark, String message) throws IOException {
        Files.writeString(home.resolve("glossator-home.txt"), mark + "\r\n");
        List<Path> before = Homes.files(home);
        Run run = Run.of(home, "word", "add", "flod", "--lang", "sv", "--choose", "0");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains(message);
        assertThat(Homes.files(home)).isEqualTo(before);
    }

    @Test
    void aReadOnlyCopyAnswersAndIsNeverWrittenTo() throws Exception {
        try (Application app = Homes.open(home)) {
            assertWhole(app);
            app.sources()
                    .importFile(
                            Files.writeString(home.resolveSibling("da.tsv"), "hus\thouse\n"), "da", null, null, false);
        }
        Path copy = Homes.copy(home, home.resolveSibling("copy"));
        IOUtils.rm(home, Homes.file(copy.resolve("index/da"), "about").resolveSibling("models"));
        for (Path file : Homes.files(copy)) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        List<Step> steps = new CopyOnWriteArrayList<>();
        Path watched = new WatchedDisk((step, paths) -> steps.add(step)).path(copy);
        try (Application app =
                Application.forServer(Home.locate(watched).readOnly(), Catalogue.standard(), line -> {})) {
            app.start();
            assertWhole(app);
            Homes.await(() -> app.languages().statuses().get(0).state() == LanguageStatus.State.FAILED);
            assertThat(app.languages().statuses().get(0).progress()).contains("damaged", "read-only");
            Change.writeInputs(home.resolveSibling(""));
            for (Change change : Change.values()) {
                assertThatThrownBy(() -> change.make(app, home.resolveSibling("")))
                        .hasMessageContaining("read-only");
            }
        }
        assertThat(steps).isEmpty();
    }
}
