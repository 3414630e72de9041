package org.glossator.internal.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.Run;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is derived from a home's sources is built again when it is damaged. */
@Timeout(300)
class DamageTest {
    @RegisterExtension
    static final Workshop WORKSHOP = new Workshop();

    private static final List<IOConsumer<Path>> HARMS = List.of(
            Homes::spoil,
            file -> Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2)),
            Files::delete);

    private static List<Object> answers(Application app) {
        return List.of(
                app.queries().lookups().lookup("sv", "bokne", true),
                Homes.meanings(app, "huset"),
                Homes.hits(app, "\"sjö\""));
    }

    private static List<Object> answers(Path home) {
        try (Application app = WORKSHOP.open(home)) {
            return answers(app);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"index/sv", "corpora"})
    void aCommandNoticesAnyFileThatWasSpoiltCutOrDeleted(String folder) throws IOException {
        Path whole = WORKSHOP.home();
        List<Object> expected = answers(whole);
        // This gives the corpus all the files of today's.
        Homes.spoil(Homes.file(whole.resolve("corpora"), ".tim"));
        assertThat(answers(whole)).isEqualTo(expected);
        int turn = 0;
        for (Path file : Homes.files(whole.resolve(folder))) {
            if (!file.toString().matches(".*(lock|source|properties)")) {
                Path home = WORKSHOP.copy(whole);
                Path harmed = home.resolve(whole.relativize(file));
                HARMS.get(turn++ % HARMS.size()).accept(harmed);
                assertThat(answers(home)).as("%s", file).isEqualTo(expected);
                assertThat(file.endsWith("current") || !Files.exists(harmed.resolveSibling("")))
                        .as("%s was replaced", file)
                        .isTrue();
            }
        }
        assertThat(turn).isGreaterThan(12);
    }

    @Test
    void aCommandRecoversFromDamageThatShowsOnlyInUse() throws IOException {
        Path home = WORKSHOP.home();
        List<Object> expected = answers(home);
        Path graph = Homes.file(home.resolve("index/sv"), "reversedForms");
        Homes.spoilUnseen(graph);
        try (Application app = WORKSHOP.open(home)) {
            app.languages().require("sv");
            assertThat(graph).as("a command does not read every file").exists();
            assertThat(app.queries()
                            .searches()
                            .search("sv", SearchMode.FUZZY, "bokne", 1)
                            .matches())
                    .extracting(Match::form)
                    .containsExactly("boken");
            assertThat(answers(app)).isEqualTo(expected);
        }
        assertThat(graph).doesNotExist();
    }

    @Test
    void anIndexOfAnotherVersionIsBuiltAgain() throws IOException {
        Path home = WORKSHOP.home();
        Path about = Homes.file(home.resolve("index/sv"), "about");
        Files.delete(about);
        try (Directory directory = FSDirectory.open(about.resolveSibling(""));
                IndexOutput out = directory.createOutput("about", IOContext.DEFAULT)) {
            CodecUtil.writeHeader(out, "about", 0);
            CodecUtil.writeFooter(out);
        }
        Run run = Run.of(home, "lookup", "--lang", "sv", "huset");
        assertThat(run.err()).contains("the index is of another version: building it again");
        assertThat(run.out()).contains("building");
    }

    @Test
    void aModelWithDamagedWeightsIsTrainedAgain() throws IOException {
        Path home = WORKSHOP.home();
        Path model = home.resolve("dictionaries/models/sv.zip");
        Homes.spoil(model);
        byte[] damaged = Files.readAllBytes(model);
        try (Application app = WORKSHOP.open(home)) {
            assertThat(Homes.tags(app, "Hon", "målar", "boken")).containsExactly("P", "V", "N");
        }
        assertThat(Files.readAllBytes(model)).isNotEqualTo(damaged);
    }

    @Test
    void aLanguageThatCannotBeBuiltDoesNotStopTheOthers() throws IOException {
        Path home = WORKSHOP.home();
        Run.of(home, "import", WORKSHOP.inputs().resolve("more.tsv"), "--lang", "da");
        IOUtils.rm(home.resolve("index/da"), Homes.file(home.resolve("dictionaries/sources/da"), "more.tsv"));
        Run run = Run.of(home, "lookup", "boken", "huset");
        assertThat(run.out()).contains("book", "house");
        assertThat(run.err()).containsOnlyOnce("da is left out").contains("import it again");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aServerMendsUnaskedWhatWasDamagedBeforeOrAfterItStarted(boolean after) throws Exception {
        Path home = WORKSHOP.home();
        List<Object> expected = answers(home);
        List<Path> harmed = new ArrayList<>();
        for (String folder : List.of("index/sv", "corpora", "index/compound_recipes")) {
            harmed.add(Homes.file(home.resolve(folder), folder.endsWith("recipes") ? "habits" : ".tim"));
        }
        try (Application app = WORKSHOP.serve(home)) {
            if (after) {
                app.start();
                assertThat(answers(app)).isEqualTo(expected);
                IOUtils.applyToAll(harmed, Homes::spoil);
            } else {
                IOUtils.applyToAll(harmed, Homes::spoilUnseen);
                app.start();
            }
            Homes.await(() -> harmed.stream().noneMatch(Files::exists));
            Homes.await(() -> isAnswering(app));
            assertThat(answers(app)).isEqualTo(expected);
        }
    }

    private static boolean isAnswering(Application app) {
        try {
            return !answers(app).isEmpty();
        } catch (Problem problem) {
            assertThat(problem.type()).isEqualTo(Problem.Type.NOT_READY);
            return false;
        }
    }
}
