package org.glossator.internal.features.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.Run;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Parallel;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.Home;
import org.glossator.internal.store.Shared;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RecipesTest {
    private final List<String> progress = new CopyOnWriteArrayList<>();
    private Path folder;
    private Home home;
    private Application app;

    @BeforeEach
    void importDictionaries(@TempDir Path scratch) throws IOException {
        folder = scratch;
        home = Home.locate(folder.resolve("home"));
        app = Application.forCommand(home, Catalogue.standard(), progress::add);
        add("nl", "ziek=sick,huis=house,ziekenhuis=hospital,hospita=landlady,al=already,hospitaal=hospital");
        add("sv", "sjuk=sick,hus=house,sjukhus=hospital,fyr=light,fyrhus=lighthouse");
        add("ms", "sakit=sick,rumah=house,rumah sakit=hospital");
        add("eo", "malsana=sick,domo=house,malsandomo=hospital");
        add("hu", "kór=sick,ház=house,fény=light,kutya=dog");
    }

    @AfterEach
    void close() {
        app.close();
    }

    private void add(String language, String entries) throws IOException {
        Path file = Files.writeString(
                folder.resolve(language + ".tsv"), entries.replace('=', '\t').replace(',', '\n') + "\n");
        app.sources().importFile(file, language, "en", "tsv", false);
    }

    private Analysis first(String language, String word) {
        return app.queries().lookups().lookup(language, word, false).analyses().get(0);
    }

    /** Good until the next is learnt. */
    private static RecipeBook book(Application from) {
        return from.recipes().using(book -> book);
    }

    private long timesLearnt() {
        return progress.stream()
                .filter(line -> line.startsWith("learning compound"))
                .count();
    }

    @Test
    void findsEachJoiningAndTellsAccidentsApart() {
        assertThat(book(app).ofConcept("Hospital"))
                .extracting(Found::word, Found::joining, Found::glue, Found::flipped, Found::isSound)
                .containsExactlyInAnyOrder(
                        tuple("sjukhus", Joining.DIRECT, "", false, true),
                        tuple("ziekenhuis", Joining.GLUE, "en", false, true),
                        tuple("malsandomo", Joining.DROPPED, "a", false, true),
                        tuple("rumah sakit", Joining.SPACE, "", true, true),
                        tuple("hospitaal", Joining.DIRECT, "", false, false));
    }

    @Test
    void countsLanguagesWithTheOrderPutRight() {
        RecipeBook book = book(app);
        assertThat(book.recipe("hospital").left())
                .extracting(Recipe.Ingredient::gloss, Recipe.Ingredient::languages)
                .containsExactly(tuple("sick", 4), tuple("landlady", 1));
        assertThat(book.habits("nl").glues()).containsOnlyKeys("en");
        assertThat(book.habits("ms").flipped()).isEqualTo(1);
    }

    @Test
    void translatesAnUnlistedCompoundWithItsEvidence() {
        Analysis found = first("hu", "kórház");
        assertThat(found.kind()).isEqualTo(Kind.COMPOUND);
        assertThat(found.glosses()).extracting(Gloss::text).startsWith("hospital");
        assertThat(found.literal()).isEqualTo("sick + house");
        assertThat(found.evidence()).contains(new Parallel("nl", "ziekenhuis"), new Parallel("sv", "sjukhus"));
        assertThat(Run.of(home.root(), "lookup", "--lang", "hu", "kórház").out())
                .contains("literally sick + house, as in ", "Swedish sjukhus");
    }

    @Test
    void countsTheCompoundsOfEnglish() {
        assertThat(first("hu", "fényház").evidence()).contains(new Parallel("en", "lighthouse"));
    }

    @Test
    void keepsTheLiteralGlossWhenNoRecipeFits() {
        assertThat(app.queries().lookups().lookup("hu", "kutyaház", false).analyses())
                .filteredOn(analysis -> analysis.kind() == Kind.COMPOUND)
                .flatExtracting(Analysis::glosses)
                .extracting(Gloss::text)
                .containsExactly("dog house");
    }

    @Test
    void learnsOnlyWhenNeededAndAgainAfterAnImport() throws IOException {
        first("sv", "sjukhus");
        assertThat(timesLearnt()).isZero();
        first("hu", "kórház");
        try (Application later = Application.forCommand(home, Catalogue.standard(), progress::add)) {
            assertThat(book(later).languages()).contains("hu").doesNotContain("da");
        }
        assertThat(timesLearnt()).isEqualTo(1);
        add("da", "syg=sick,hus=house,sygehus=hospital");
        assertThat(book(app).languages()).contains("da");
        assertThat(timesLearnt()).isEqualTo(2);
    }

    @Test
    void aCommandThatChangesAnIndexLeavesTheBookLearnt() throws IOException {
        Path danish = Files.writeString(folder.resolve("da.tsv"), "syg\tsick\nhus\thouse\nsygehus\thospital\n");
        assertThat(Run.of(home.root(), "import", danish, "--lang", "da").err()).contains("learning compound");
        Run lookup = Run.of(home.root(), "lookup", "--lang", "hu", "kórház");
        assertThat(lookup.out()).contains("Danish sygehus");
        assertThat(lookup.err()).isEmpty();
    }

    @Test
    void aLookupTakesTheBookThatIsThere() throws IOException {
        Run without = Run.of(home.root(), "lookup", "--lang", "hu", "kórház");
        assertThat(without.out()).contains("sick house").doesNotContain("hospital");
        assertThat(without.err()).contains("recipes --learn").doesNotContain("learning");

        assertThat(Run.of(home.root(), "recipes", "--learn").exit()).isZero();
        add("da", "syg=sick,hus=house,sygehus=hospital");
        Run outdated = Run.of(home.root(), "lookup", "--lang", "hu", "kórház");
        assertThat(outdated.out()).contains("hospital").doesNotContain("Danish");
        assertThat(outdated.err()).isEmpty();
    }

    @Test
    void aSmallImportIntoABigHomeLeavesTheLearningForLater() throws IOException {
        add("fi", IntStream.range(0, 50_001).mapToObj(n -> "s" + n + "=thing").collect(Collectors.joining(",")));
        app.recipes().catchUp();
        Path danish = Files.writeString(folder.resolve("da.tsv"), "syg\tsick\nsygehus\thospital\nhus\thouse\n");
        assertThat(Run.of(home.root(), "import", danish, "--lang", "da").err())
                .contains("recipes --learn")
                .doesNotContain("learning");
        assertThat(Run.of(home.root(), "recipes", "hospital").out())
                .contains("sjukhus")
                .doesNotContain("sygehus");
        assertThat(Run.of(home.root(), "recipes", "--learn").exit()).isZero();
        assertThat(Run.of(home.root(), "recipes", "hospital").out()).contains("sygehus");
    }

    @Test
    void coiningWaitsForALanguageThatTheBookLacks() throws IOException {
        add("fi", IntStream.range(0, 50_001).mapToObj(n -> "s" + n + "=thing").collect(Collectors.joining(",")));
        app.recipes().catchUp();
        Path danish = Files.writeString(folder.resolve("da.tsv"), "syg\tsick\nsygehus\thospital\nhus\thouse\n");
        Run.of(home.root(), "import", danish, "--lang", "da");
        assertThat(Run.of(home.root(), "coin", "--lang", "da", "hospital").out())
                .contains("sygehus");
    }

    @Test
    void aReadOnlyHomeAnswersFromTheBookThatItHas() throws IOException {
        try (Application reader = Application.forCommand(home.readOnly(), Catalogue.standard(), progress::add)) {
            assertThatThrownBy(() -> book(reader)).hasMessageContaining("read-only");
            assertThat(home.recipes()).doesNotExist();
            app.recipes().catchUp();
            add("da", "syg=sick");
            assertThat(book(reader).languages()).contains("hu").doesNotContain("da");
        }
        assertThat(timesLearnt()).isEqualTo(1);
    }

    @Test
    @Timeout(120)
    void aServerLearnsUnasked() throws IOException, InterruptedException {
        app.close();
        IOUtils.rm(home.recipes());
        progress.clear();
        app = Application.forServer(home, Catalogue.standard(), progress::add);
        app.start();
        while (new Generations(home.recipes()).current().isEmpty()
                || first("hu", "kórház").literal() == null) {
            Thread.sleep(50);
        }
        assertThat(timesLearnt()).isEqualTo(1);
    }

    @Test
    void learnsAgainWhenTheBookIsDamaged() throws IOException {
        app.recipes().learn();
        Files.writeString(
                new Generations(home.recipes()).current().orElseThrow().resolve("habits"), "damaged");
        try (Application later = Application.forCommand(home, Catalogue.standard(), progress::add)) {
            assertThat(book(later).ofConcept("hospital")).isNotEmpty();
        }
        assertThat(timesLearnt()).isEqualTo(2);
    }

    @Test
    void aReplacedBookIsClosedOnceItsLastReaderHasGone() throws IOException {
        RecipeBook old = book(app);
        try (Shared<Optional<RecipeBook>> reading = app.recipes().borrow()) {
            add("da", "syg=sick,hus=house,sygehus=hospital");
            assertThat(book(app)).isNotSameAs(old);
            assertThat(reading.get().orElseThrow().ofConcept("hospital")).isNotEmpty();
        }
        assertThatThrownBy(() -> old.ofConcept("hospital")).isInstanceOf(AlreadyClosedException.class);
    }
}
