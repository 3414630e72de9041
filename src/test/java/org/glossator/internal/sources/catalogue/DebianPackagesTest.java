package org.glossator.internal.sources.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.model.LanguageName;
import org.junit.jupiter.api.Test;

class DebianPackagesTest {
    private final Catalogue catalogue = Catalogue.of(Path.of("dictionaries/catalogue.json"));

    @Test
    void everyLanguageHasEnglishMeaningsAndAName() {
        assertThat(catalogue.languages()).contains("es", "pl", "pt-BR", "tr").allSatisfy(language -> {
            assertThat(catalogue.listings(language)).anyMatch(listing -> "en".equals(listing.glosses()));
            assertThat(LanguageName.of(language)).isNotEqualTo(language);
        });
    }

    @Test
    void aLineStandsForFormsBothDictionariesAndFrequencies() {
        List<Listing> polish = catalogue.listings("pl");
        assertThat(polish)
                .filteredOn(listing -> !listing.isCore())
                .extracting(listing -> listing.files().get(0))
                .containsExactly(
                        "org/languagetool/resource/pl/polish.dict",
                        "usr/share/hunspell/pl_PL.aff",
                        "usr/share/dictd/freedict-pol-eng.index",
                        "usr/share/dictd/freedict-eng-pol.index",
                        "usr/share/onboard/models/pl_PL.lm",
                        "usr/share/dictd/wn.index");
        assertThat(polish.get(4).use()).isEqualTo(Listing.Use.TURNED_ROUND);
    }

    @Test
    void meaningsThatWereAskedForComeFirst() {
        assertThat(catalogue.listings("ru", List.of("de")).get(1)).satisfies(listing -> {
            assertThat(listing.from()).isEqualTo("debian:dict-freedict-deu-rus");
            assertThat(listing.use()).isEqualTo(Listing.Use.TURNED_ROUND);
            assertThat(listing.glosses()).isEqualTo("de");
        });
        assertThat(catalogue.listings("ru", List.of("en", "de")))
                .extracting(Listing::id)
                .startsWith(
                        "core",
                        "freedict-rus-eng",
                        "freedict-eng-rus",
                        "mueller7",
                        "freedict-rus-deu",
                        "freedict-deu-rus",
                        "aot")
                .doesNotHaveDuplicates();
    }

    @Test
    void aMissingPairIsRefusedWithThoseThatThereAre() {
        assertThatThrownBy(() -> catalogue.require("tr", "hu"))
                .hasMessageContaining("no meanings in 'hu' for tr; it has them in de, en, es");
    }
}
