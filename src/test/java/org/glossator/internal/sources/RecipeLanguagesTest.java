package org.glossator.internal.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.glossator.internal.app.Application;
import org.glossator.internal.languages.LanguageStatus;
import org.glossator.internal.languages.LanguageStatus.SourceStatus;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.imports.Manifest;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipeLanguagesTest {
    private static final String GLOSSES = "hus\thouse\n";
    private static final String WORDS = "bil\n";
    private static final String SOURCES =
            """
            [{"title": "Words", "licence": "MIT", "url": "https://example.org/",
              "from": "words", "reader": "word-list", "files": ["words.txt"]},
             {"title": "Glosses", "licence": "MIT", "url": "https://example.org/", "glosses": "en",
              "from": "%s", "reader": "tsv", "files": ["glosses.tsv"]}]""";

    @TempDir
    Path folder;

    private final Properties before = (Properties) System.getProperties().clone();
    private Home home;
    private Application app;

    @BeforeEach
    void open() throws IOException {
        System.setProperty("glossator.cache", folder.resolve("cache").toString());
        Files.writeString(folder.resolve("words.txt"), WORDS);
        Files.writeString(folder.resolve("glosses.txt"), GLOSSES);
        Files.writeString(folder.resolve("danish.txt"), GLOSSES);
        String sum = Fixtures.sha256(Fixtures.utf8(GLOSSES));
        String catalogue =
                """
                {"version": 1, "recipes": ["da", "nb"], "languages": {"da": %s, "nb": %s},
                 "downloads": {"words": [{"url": "words.txt", "sha256": "%s"}],
                               "danish": [{"url": "danish.txt", "sha256": "%s"}],
                               "glosses": [{"url": "glosses.txt", "sha256": "%s"}]}}
                """
                        .formatted(
                                SOURCES.formatted("danish"),
                                SOURCES.formatted("glosses"),
                                Fixtures.sha256(Fixtures.utf8(WORDS)),
                                sum,
                                sum);
        home = Home.locate(folder.resolve("home"));
        Path file = Files.writeString(folder.resolve("catalogue.json"), catalogue);
        app = Application.forCommand(home, Catalogue.of(file), line -> {});
    }

    @AfterEach
    void close() {
        app.close();
        System.setProperties(before);
    }

    private List<LanguageStatus> addForRecipes() {
        List<LanguageStatus> added = new ArrayList<>();
        app.catalogue().addForRecipes(added::add);
        return added;
    }

    @Test
    void takesOnlyMeaningsUntilAPlainAddCompletesTheLanguage() {
        assertThat(addForRecipes()).hasSize(2).allSatisfy(status -> assertThat(status.sources())
                .extracting(SourceStatus::title)
                .containsExactly("Glosses"));
        assertThat(app.catalogue().list()).noneMatch(offer -> offer.added());
        assertThat(app.catalogue().add("nb", null).sources())
                .extracting(SourceStatus::title)
                .containsExactlyInAnyOrder("Words", "Glosses");
        assertThat(home.sources("nb").resolve(Manifest.NAME)).content().doesNotContain("meaningsOnly");
    }

    @Test
    void anAddedLanguageStaysAsItIs() throws IOException {
        app.catalogue().add("nb", null);
        Path manifest = home.sources("nb").resolve(Manifest.NAME);
        byte[] written = Files.readAllBytes(manifest);
        assertThat(addForRecipes()).extracting(LanguageStatus::language).containsExactly("da");
        assertThat(manifest).hasBinaryContent(written);
    }

    @Test
    void theUsersOwnLanguageWinsATie() throws IOException {
        addForRecipes();
        assertThat(app.queries().lookups().lookup(null, "hus", false).language())
                .isEqualTo("da");
        app.sources().importFile(Files.writeString(folder.resolve("own.tsv"), GLOSSES), "sv", null, null, false);
        assertThat(app.queries().lookups().lookup(null, "hus", false).language())
                .isEqualTo("sv");
    }

    @Test
    void aFailureStopsNoOtherLanguageAndIsMendedByAddingAgain() throws IOException {
        Files.delete(folder.resolve("danish.txt"));
        assertThatThrownBy(this::addForRecipes).hasMessageContainingAll("1 of 2 languages", "da: ");
        assertThat(app.queries().lookups().lookup("nb", "hus", false).analyses())
                .isNotEmpty();
        Files.writeString(folder.resolve("danish.txt"), GLOSSES);
        assertThat(addForRecipes())
                .extracting(LanguageStatus::lexemes)
                .hasSize(2)
                .allMatch(count -> count == 1);
    }
}
