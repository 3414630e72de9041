package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.ownwords.OwnWordService;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuessedFormsTest {
    @TempDir
    Path home;

    private Run imported;

    @BeforeEach
    void importHeadwordsThatTheMorphologyLacks() throws IOException {
        Path lexicon = Files.writeString(
                home.resolve("forms.tsv"),
                """
                тренер\tтренер\tN;MASC;SG;NOM
                тренер\tтренеров\tN;MASC;PL;GEN
                рубль\tрубль\tN;MASC;SG;NOM
                рубль\tрублём\tN;MASC;SG;INS
                мебель\tмебель\tN;FEM;SG;NOM
                мебель\tмебелью\tN;FEM;SG;INS
                """);
        Run.of(home, "import", lexicon, "--lang", "ru", "--format", "unimorph");
        Path glosses = Files.writeString(
                home.resolve("new.tsv"),
                "блогер\tblogger\nшнобель {m}\tconk\nвуаль\t(ж.) veil\nпортер (нескл.)\tporter\nтренер\tcoach\n");
        imported = Run.of(home, "import", glosses, "--lang", "ru");
    }

    private String forms(String pattern) {
        return Run.of(home, "search", "--lang", "ru", "--mode", "pattern", pattern)
                .out();
    }

    @Test
    void theImportCountsItsGuessesAndLookupMarksThem() {
        assertThat(imported.out()).contains("forms guessed for 3 headwords");
        assertThat(Run.of(home, "lookup", "--lang", "ru", "--json", "блогеров").out())
                .containsSubsequence("\"lemma\":\"блогер\"", "\"Case\":\"Gen\"", "\"guessed\":true", "blogger");
    }

    @Test
    void theEntrysMarksOutweighItsEnding() {
        assertThat(forms("шнобел*")).contains("шнобелём").doesNotContain("шнобелью");
        assertThat(forms("вуал*")).contains("вуалью").doesNotContain("(ж.)");
        assertThat(forms("портер*")).doesNotContain("портеров");
    }

    @Test
    void anOwnWordReplacesTheGuessAndKeepsItsGlosses() {
        try (Application app = Application.forCommand(Home.locate(home), Catalogue.standard(), line -> {})) {
            assertThat(app.ownWords().review("ru", 9).guesses())
                    .hasSize(3)
                    .extracting(OwnWordService.Guessed::confidence)
                    .isSorted();

            List<Form> forms =
                    List.of(new Form("блогер", Features.NONE), new Form("блогерей", Features.parse("Case=Gen")));
            app.ownWords().put("ru", new OwnWord("блогер", Pos.NOUN, Features.NONE, forms, List.of()), null);

            assertThat(app.ownWords().review("ru", 9).guesses())
                    .extracting(OwnWordService.Guessed::lemma)
                    .containsOnly("шнобель", "вуаль");
            assertThat(app.queries()
                            .texts()
                            .whole("ru", "блогеров", true)
                            .lookups()
                            .get("блогеров")
                            .listed())
                    .isFalse();
            assertThat(app.queries()
                            .lookups()
                            .lookup("ru", "блогерей", false)
                            .analyses()
                            .get(0)
                            .glosses())
                    .extracting(Gloss::text)
                    .containsExactly("blogger");
            for (SearchMode mode :
                    List.of(SearchMode.FUZZY, SearchMode.PREFIX, SearchMode.SUFFIX, SearchMode.CONTAINS)) {
                assertThat(app.queries()
                                .searches()
                                .search("ru", mode, "блогерей", 5)
                                .matches())
                        .extracting(Match::form)
                        .contains("блогерей");
            }
        }
    }
}
