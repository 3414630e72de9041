package org.glossator.internal.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.app.Application;
import org.glossator.internal.index.LayerList;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the user imports, orders or switches builds its own layer at most, and the views merge the layers. */
class LayersTest {
    @TempDir
    Path folder;

    private final List<String> progress = new ArrayList<>();
    private Application app;

    @BeforeEach
    void importALargeLexicon() throws IOException {
        app = Application.forCommand(Home.locate(folder.resolve("home")), Catalogue.standard(), progress::add);
        StringBuilder forms = new StringBuilder();
        for (int n = 0; n < 6000; n++) {
            String lemma = "k"
                    + Integer.toString(n, 10)
                            .chars()
                            .mapToObj(digit -> Character.toString('a' + digit - '0'))
                            .collect(Collectors.joining())
                    + "t";
            forms.append(lemma + "\t" + lemma + "\tN;SG\n" + lemma + "\t" + lemma + "en\tN;PL\n");
        }
        importFile("forms.unimorph", forms.toString());
        progress.clear();
    }

    @AfterEach
    void close() {
        app.close();
    }

    private void importFile(String name, String text) throws IOException {
        app.sources().importFile(Files.writeString(folder.resolve(name), text), "xx", null, null, false);
    }

    private List<String> layers() throws IOException {
        return LayerList.read(new Generations(app.languages().home().index("xx"))
                        .current()
                        .orElseThrow())
                .folders();
    }

    private List<String> meanings(Visibility visibility, String word) {
        return app.queries(visibility).lookups().lookup("xx", word, false).analyses().stream()
                .filter(analysis -> analysis.correction() == null)
                .flatMap(analysis -> analysis.glosses().stream())
                .map(Gloss::text)
                .toList();
    }

    @Test
    void aSmallImportIsInflectedAndSearchableWithoutReadingTheRest() throws IOException {
        List<String> before = layers();
        importFile("new.tsv", "kbt\tstone\nkumat\tcloud\n");

        assertThat(layers()).hasSize(2).containsAll(before);
        assertThat(progress).contains("xx: reading new").doesNotContain("xx: reading forms");
        assertThat(meanings(Visibility.PUBLIC, "kbten")).containsExactly("stone");
        assertThat(meanings(Visibility.PUBLIC, "kumaten")).containsExactly("cloud");
        for (SearchMode mode : List.of(SearchMode.FUZZY, SearchMode.PREFIX, SearchMode.SUFFIX, SearchMode.CONTAINS)) {
            assertThat(app.queries().searches().search("xx", mode, "kumaten", 5).matches())
                    .extracting(Match::form)
                    .contains("kumaten");
        }
    }

    @Test
    void orderAndSwitchesBuildNothing() throws IOException {
        importFile("one.tsv", "kbt\tstone\nkumat\tcloud\n");
        importFile("two.tsv", "kbt\trock\n");
        List<String> before = layers();

        app.sources().putFirst("xx", List.of("two"));
        assertThat(meanings(Visibility.PUBLIC, "kbten")).containsExactly("rock", "stone");
        app.sources().enable("xx", List.of("one"), false);
        assertThat(meanings(Visibility.PUBLIC, "kbten")).containsExactly("rock");
        assertThat(app.queries()
                        .searches()
                        .search("xx", SearchMode.FUZZY, "kumat", 5)
                        .matches())
                .extracting(Match::form)
                .doesNotContain("kumat");
        app.sources().enable("xx", List.of("one"), true);
        assertThat(meanings(Visibility.PUBLIC, "kumat")).containsExactly("cloud");
        assertThat(layers()).isEqualTo(before);
    }

    private void addOwnWord(String lemma) {
        List<Form> forms =
                List.of(new Form(lemma, Features.NONE), new Form(lemma + "os", Features.parse("Number=Plur")));
        app.ownWords().put("xx", new OwnWord(lemma, Pos.VERB, Features.NONE, forms, List.of("secret")), null);
    }

    private String lemmaInASentence(Visibility visibility) {
        return app.queries(visibility)
                .tagging()
                .tag("xx", List.of(List.of("kbt", "zuluos")))
                .get(0)
                .get(1)
                .reading()
                .lemma();
    }

    @ParameterizedTest
    @EnumSource(Visibility.class)
    void neitherViewSeesWhatTheOtherCached(Visibility first) {
        addOwnWord("zulu");
        lemmaInASentence(first);
        app.queries(first).cache().lookup("xx", "zuluos", false);

        assertThat(lemmaInASentence(Visibility.PRIVATE)).isEqualTo("zulu");
        assertThat(lemmaInASentence(Visibility.PUBLIC)).isNotEqualTo("zulu");
        assertThat(app.queries(Visibility.PRIVATE).cache().lookup("xx", "zuluos", false))
                .asString()
                .contains("secret");
        assertThat(app.queries(Visibility.PUBLIC).cache().lookup("xx", "zuluos", false))
                .asString()
                .doesNotContain("secret");
    }

    @Test
    @Timeout(60)
    void aCachedAnswerDoesNotPinTheOwnWordsThatItCameFrom() throws InterruptedException {
        addOwnWord("zulu");
        app.queries().cache().lookup("xx", "zuluos", false);
        WeakReference<LexiconView> replaced =
                app.languages().lend("xx", Visibility.PRIVATE, view -> new WeakReference<>(view.index()));
        addOwnWord("yara");

        for (int tries = 0; tries < 50 && replaced.get() != null; tries++) {
            System.gc();
            Thread.sleep(20);
        }
        assertThat(replaced.get()).isNull();
    }

    @Test
    void importingAgainMendsALostCopy() throws IOException {
        importFile("one.tsv", "kbt\tstone\n");
        try (Stream<Path> copies = Files.list(app.languages().home().sources("xx"))) {
            Files.delete(copies.filter(copy -> copy.toString().endsWith("one.tsv"))
                    .findFirst()
                    .orElseThrow());
        }
        importFile("two.tsv", "kct\trock\n");
        assertThat(meanings(Visibility.PUBLIC, "kbt")).isEmpty();

        importFile("one.tsv", "kbt\tstone\n");
        assertThat(meanings(Visibility.PUBLIC, "kbt")).containsExactly("stone");
    }
}
