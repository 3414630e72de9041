package org.glossator.internal.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.imports.CheckedImport;
import org.glossator.internal.sources.imports.ImportFormats;
import org.glossator.internal.sources.imports.ImportOutcome;
import org.glossator.internal.sources.imports.ImportRequest;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceStoreTest {
    private static final String GLOSSES = "hus\thouse\n";

    @TempDir
    Path folder;

    private final List<String> progress = new ArrayList<>();
    private byte[] spelling;
    private Home home;
    private SourceStore store;

    @BeforeEach
    void open() throws IOException {
        spelling = Fixtures.zip(Map.of("sv.aff", "SET UTF-8\nSFX A Y 1\nSFX A 0 et .\n", "sv.dic", "1\nhus/A\n"));
        file("glosses.txt", GLOSSES);
        Path catalogue = file(
                "catalogue.json",
                """
                {"version": 1, "languages": {"sv": [
                  {"title": "Spelling", "licence": "MIT", "url": "https://example.org/", "use": "spellings",
                   "from": "spelling", "reader": "hunspell", "files": ["sv.aff", "sv.dic"]},
                  {"title": "Glosses", "licence": "MIT", "url": "https://example.org/", "glosses": "en",
                   "from": "glosses", "reader": "tsv", "files": ["sv.tsv"]}]},
                 "downloads": {"spelling": [{"url": "spelling.zip", "sha256": "%s"}],
                               "glosses": [{"url": "glosses.txt", "sha256": "%s"}]}}
                """
                        .formatted(Fixtures.sha256(spelling), Fixtures.sha256(Fixtures.utf8(GLOSSES))));
        home = Home.locate(folder.resolve("home"));
        store = new SourceStore(home, Catalogue.of(catalogue), Fixtures.cache(folder));
    }

    @Test
    void readingAHomeWritesNothing() {
        assertThat(store.languages()).isEmpty();
        assertThat(store.isAdded("sv")).isFalse();
        assertThat(store.fingerprint("sv")).isEqualTo(store.fingerprint("sv"));
        assertThat(gather("sv").sources()).isEmpty();
        assertThat(home.root()).doesNotExist();
    }

    @Test
    void aLanguageStartsWithWhatItHasAndIsCompletedLater() throws IOException {
        store.add("SV");
        SourceStore.Gathered first = gather("sv");
        assertThat(ids(first)).containsExactly("glosses");
        assertThat(first.missing()).singleElement().satisfies(missing -> {
            assertThat(missing.credit().title()).isEqualTo("Spelling");
            assertThat(missing.cause()).contains("no such file", "spelling.zip");
        });

        Files.write(folder.resolve("spelling.zip"), spelling);
        SourceStore.Gathered second = gather("sv");
        assertThat(second.missing()).isEmpty();
        assertThat(Fixtures.entries(second.sources().get(0)))
                .containsOnly(Entry.word("hus", 0), Entry.word("huset", 0));
    }

    @Test
    void sourcesOfTheCatalogueAreOrderedSwitchedAndRemovedLikeImports() throws IOException {
        store.add("sv");
        importFile(file("mine.tsv", GLOSSES));
        SourceList sources = store.sources("sv");
        sources.enable("spelling", false);
        sources.move("glosses", 0);
        assertThat(ids(gather("sv"))).containsExactly("glosses", "mine");
        assertThat(gather("sv").missing()).isEmpty();

        sources.remove("glosses");
        assertThat(sources.items()).extracting(item -> item.credit().id()).containsExactly("mine", "spelling");
        store.add("sv");
        assertThat(ids(gather("sv"))).containsExactly("mine", "glosses");
    }

    @Test
    void aChangeThatCannotBeIndexedIsUndone() throws IOException {
        importFile(file("mine.tsv", GLOSSES));
        String before = store.fingerprint("sv");
        SourceList sources = store.sources("sv");
        assertThatThrownBy(() -> sources.allOrNothing(() -> {
                    sources.remove("mine");
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(store.fingerprint("sv")).isEqualTo(before);
        assertThat(Fixtures.lemmas(gather("sv").sources().get(0))).containsExactly("hus");
    }

    @Test
    void meaningsThatWereAskedForStayFirst() throws IOException {
        Files.write(folder.resolve("spelling.zip"), spelling);
        store.add("sv", "en");
        store.add("sv");
        assertThat(ids(gather("sv"))).containsExactly("glosses", "spelling");

        store.sources("sv").move("spelling", 0);
        store.add("sv", "EN");
        assertThat(ids(gather("sv"))).containsExactly("glosses", "spelling");
    }

    @Test
    void addNamesTheLanguagesThatThereAre() {
        assertThatThrownBy(() -> store.add("fi")).isInstanceOf(Problem.class).hasMessageContaining("it has sv");
        assertThat(store.languages()).isEmpty();
    }

    @Test
    void importDoesNotAddAndAddKeepsImports() throws IOException {
        Path file = file("glosses.tsv", "bok\tbook\n");
        assertThat(importFile(file))
                .isEqualTo(
                        new ImportOutcome("sv", "glosses-2", "tsv", 1, 0, List.of(), List.of("bok: book"), List.of()));
        Files.delete(file);
        assertThat(store.isAdded("sv")).isFalse();
        assertThat(ids(gather("sv"))).containsExactly("glosses-2");

        String before = store.fingerprint("sv");
        store.add("sv");
        assertThat(store.fingerprint("sv")).isNotEqualTo(before);
        assertThat(ids(gather("sv"))).containsExactly("glosses-2", "glosses");
        assertThat(Fixtures.lemmas(gather("sv").sources().get(0))).containsExactly("bok");
    }

    @Test
    void aFileOfTheSameNameReplacesTheEarlierOneUnlessItIsRefused() throws IOException {
        importFile(file("mine.tsv", "bok\tbook\n"));
        String before = store.fingerprint("sv");
        assertThatThrownBy(() -> importFile(file("mine.tsv", "\n"))).hasMessageContaining("has no words");
        assertThat(store.fingerprint("sv")).isEqualTo(before);

        importFile(file("mine.tsv", "kok\tboil\n"));
        importFile(folder.resolve("mine.tsv"));
        assertThat(store.fingerprint("sv")).isNotEqualTo(before);
        assertThat(ids(gather("sv"))).containsExactly("mine");
        assertThat(Fixtures.lemmas(gather("sv").sources().get(0))).containsExactly("kok");
        assertThat(home.sources("sv").toFile().list()).hasSize(2);
    }

    @Test
    void skippedLinesAreReportedWithTheirPlace() throws IOException {
        assertThat(importFile(file("mine.tsv", "bok\tbook\nbroken\nhus\thouse\n"))
                        .skipped())
                .isEqualTo(1);
        assertThat(progress).singleElement().asString().startsWith("mine.tsv: skipped line 2");
    }

    @Test
    void aRefusedFileLeavesNoTrace() throws IOException {
        Path file = file("cut.zip", "PK\3\4cut short");
        assertThatThrownBy(() -> importFile(file)).isInstanceOf(Problem.class).hasMessageContaining("truncated");
        assertThat(home.root()).doesNotExist();
    }

    @Test
    void aReversedDictionaryIsFiledUnderItsTranslations() throws IOException {
        importFile(file("en-sv.tsv", "house\thus\n"), "en", "SV", true);
        assertThat(store.languages()).containsExactly("sv");
        Source source = gather("sv").sources().get(0);
        assertThat(source.credit().glossLanguage()).isEqualTo("en");
        assertThat(Fixtures.lemmas(source)).containsExactly("hus");
        assertThat(Fixtures.entries(source).get(0).senses())
                .extracting(Sense::text)
                .containsExactly("house");
    }

    @Test
    void onlyADictionaryCanBeReversed() {
        assertThatThrownBy(() -> importFile(file("list", "hus\n"), "sv", null, true))
                .hasMessageContaining("--reverse needs a dictionary");
    }

    @ParameterizedTest
    @CsvSource({
        "hus|bok, WORDS",
        "hus 12|bok 3, WORDS",
        "'hus 1,200|bok 3,100', WORDS",
        "word>count|hus>12|bok>3, WORDS",
        "My dictionary|hus>house, TSV",
        "hus>house>|tolv>12|bok>book>, TSV",
        "hus>huset>N;DEF;SG||hus>hus>N;INDF;SG, UNIMORPH",
        "ofta>ofta>ADV, UNIMORPH"
    })
    void detectsTheFormatFromTheContent(String lines, String format) throws IOException {
        assertThat(ImportFormats.detect(file("any.tsv", lines.replace('>', '\t').replace('|', '\n')), ReadOptions.NONE)
                        .label())
                .isEqualTo(Letters.lower(format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hus,house", "hus;house"})
    void aTableWithoutTabsIsNotTakenForAWordList(String line) throws IOException {
        assertThat(importFile(file("mine.csv", line)).format()).isEqualTo("csv");
    }

    @Test
    void aNewerManifestIsRefusedAndLeftAlone() throws IOException {
        String newer = "{\"version\": 2, \"shelves\": []}";
        Path manifest = file("home/dictionaries/sources/sv/manifest.json", newer);
        assertThatThrownBy(() -> store.add("sv")).hasMessageContaining("format version 2");
        assertThatThrownBy(() -> importFile(file("mine.tsv", GLOSSES))).hasMessageContaining("format version 2");
        assertThat(manifest).hasContent(newer);
    }

    @Test
    void readsAManifestOfVersionOne() throws IOException {
        file("home/dictionaries/sources/sv/0-mine.tsv", GLOSSES);
        file(
                "home/dictionaries/sources/sv/manifest.json",
                """
                {"version": 1, "added": false, "imports": [
                  {"id": "mine", "name": "mine.tsv", "file": "0-mine.tsv", "format": "tsv", "glosses": "en", "reverse": false},
                  {"id": "lost", "name": "lost.tsv", "file": "1-lost.tsv", "format": "tsv", "glosses": "en", "reverse": false}]}
                """);
        assertThat(Fixtures.lemmas(gather("sv").sources().get(0))).containsExactly("hus");
        assertThat(gather("sv").missing())
                .extracting(missing -> missing.credit().id())
                .containsExactly("lost");
    }

    private ImportOutcome importFile(Path file) {
        return importFile(file, "sv", null, false);
    }

    private ImportOutcome importFile(Path file, String language, String to, boolean reverse) {
        ImportRequest request =
                new ImportRequest(file, ImportRequest.nameOf(file), language, to, null, null, null, reverse);
        List<ImportOutcome> kept = new ArrayList<>();
        try (CheckedImport checked = CheckedImport.of(request, progress::add)) {
            store.sources(checked.language()).allOrNothing(() -> kept.add(store.keep(checked, progress::add)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return kept.get(0);
    }

    private SourceStore.Gathered gather(String language) {
        return TestSources.gather(store, language, progress::add);
    }

    private static List<String> ids(SourceStore.Gathered gathered) {
        return gathered.sources().stream().map(source -> source.credit().id()).toList();
    }

    private Path file(String name, String text) throws IOException {
        return Fixtures.write(folder.resolve(name), Fixtures.utf8(text));
    }
}
