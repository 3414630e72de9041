package org.glossator.internal.sources.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.download.Pin;
import org.glossator.internal.sources.imports.Manifest;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    @TempDir
    Path folder;

    @Test
    void everyPackedSourceHasAReaderAndAPinThatNamesNoRegistry() {
        Catalogue catalogue = Catalogue.of(Path.of("dictionaries/catalogue.json"));
        assertThat(catalogue.defaultLanguages()).containsExactly("bg", "ru", "de", "en");
        for (String language : catalogue.languages()) {
            for (Listing listing : catalogue.listings(language)) {
                List<Path> files = listing.files().stream().map(folder::resolve).toList();
                assertThat(Readers.open(listing, files, language)).isNotNull();
            }
        }
        assertThat(catalogue.packages().keySet()).hasSizeGreaterThan(200).allSatisfy(name -> {
            Pin pin = catalogue.origin(name).pins().get(0);
            assertThat(pin.pool() != null).as(name).isEqualTo(name.startsWith("debian:"));
        });
    }

    @Test
    void isNotReadUntilItIsUsed() {
        Catalogue catalogue = Catalogue.of(folder.resolve("absent.json"));
        assertThatThrownBy(() -> catalogue.has("bg"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'files': ['../a']| not a plain relative path",
                "'files': ['/a']| not a plain relative path",
                "'files': ['a'], 'hints': ['b']| the hints of words",
                "'files': ['a'], 'colour': 1| colour",
                "'id': 'a'| \"files\" is missing",
                "'files': [| line 1"
            })
    void aFaultIsNamedInOneLine(String fields, String message) throws IOException {
        String json = "{'version': 1, 'languages': {'sv': [{'title': 'T', 'licence': 'L', 'url': 'U', 'from': 'words',"
                + " 'reader': 'words', " + fields + "}]}}";
        Catalogue catalogue = Catalogue.of(Files.writeString(folder.resolve("c.json"), json.replace('\'', '"')));
        assertThatThrownBy(() -> catalogue.has("sv"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void englishTakesItsDictionariesTheRightWayRoundWhenAsked() {
        Catalogue catalogue = Catalogue.standard();
        assertThat(catalogue.listings("en")).extracting(Listing::id).doesNotContain("mueller7");
        assertThat(catalogue.listings("en", List.of("ru")))
                .filteredOn(listing -> listing.role() == Source.Role.DICTIONARY && "ru".equals(listing.glosses()))
                .extracting(Listing::id)
                .containsExactly("freedict-eng-rus", "mueller7");
    }

    @Test
    void theDigestChangesWithTheListingsTakenAndTheRevisionWithTheFile() throws IOException {
        Manifest added = Manifest.read(folder).asAdded();
        Catalogue packed = Catalogue.standard();
        String text = Files.readString(Path.of("dictionaries/catalogue.json"));
        Catalogue changed = Catalogue.of(
                Files.writeString(folder.resolve("c.json"), text.replace("igerman98 spelling", "Another")));
        assertThat(changed.revision()).isNotEqualTo(packed.revision());
        assertThat(changed.digest("de", added)).isNotEqualTo(packed.digest("de", added));
        assertThat(changed.digest("en", added))
                .isEqualTo(packed.digest("en", added))
                .isNotEqualTo(packed.digest("en", added.withMeaningsIn("ru")));
    }
}
