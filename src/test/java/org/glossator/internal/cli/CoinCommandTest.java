package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoinCommandTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void importDictionaries() throws IOException {
        dictionary(
                "sv",
                "sjuk=sick,hus=house,sjukhus=hospital,tand=tooth,läkare=doctor,tandläkare=dentist,"
                        + "borste=brush,tandborste=toothbrush");
        dictionary(
                "nl",
                "ziek=sick,huis=house,ziekenhuis=hospital,tand=tooth,arts=doctor,tandarts=dentist,"
                        + "borstel=brush,tandenborstel=toothbrush");
        dictionary("da", "syg=sick,hus=house,slægt=family,slægt=kin,slægt=house,regn=rain,bue=bow");
        dictionary(
                "id",
                "sakit=sick,rumah=house,gigi=tooth,dokter=doctor,dokter gigi=dentist,"
                        + "sikat=brush,sikat gigi=toothbrush");
    }

    private static void dictionary(String language, String entries) throws IOException {
        Path file = folder.resolve(language + ".tsv");
        Files.writeString(file, entries.replace('=', '\t').replace(',', '\n') + "\n");
        Run run = run("import", file, "--lang", language, "--to", "en", "--format", "tsv");
        assertThat(run.exit()).as(run.err()).isZero();
    }

    private static Run run(Object... arguments) {
        return Run.of(folder.resolve("home"), arguments);
    }

    private static JsonNode json(Object... arguments) throws IOException {
        return new ObjectMapper().readTree(run(arguments).out());
    }

    private static JsonNode coin(String language, String concept) throws IOException {
        return json("coin", "--json", "--lang", language, concept).path("candidates");
    }

    @Test
    void followsOtherLanguagesAndPrefersACentralGloss() throws IOException {
        JsonNode candidates = coin("da", "Hospital");
        assertThat(candidates.findValuesAsText("word")).startsWith("syghus").contains("sygslægt");
        assertThat(candidates.path(0).path("parts")).map(JsonNode::asText).containsExactly("syg", "hus");
        assertThat(candidates.path(0).path("literal")).map(JsonNode::asText).containsExactly("sick", "house");
        assertThat(candidates.path(0).has("attested")).isFalse();
    }

    @Test
    void marksAWordThatTheLanguageHas() throws IOException {
        JsonNode first = coin("sv", "hospital").path(0);
        assertThat(first.path("word").asText()).isEqualTo("sjukhus");
        assertThat(first.path("attested").asBoolean()).isTrue();
    }

    @Test
    void takesAnEnglishCompoundAsItsOwnRecipe() throws IOException {
        assertThat(coin("da", "rainbow").findValuesAsText("word")).startsWith("regnbue");
    }

    @Test
    void joinsAndOrdersPartsAsTheLanguageDoes() throws IOException {
        assertThat(coin("id", "hospital").findValuesAsText("word")).startsWith("rumah sakit");
    }

    @Test
    void saysWhenNothingCanBeCoined() {
        assertThat(run("coin", "--lang", "da", "zebra").out()).contains("no recipe is known");
    }

    @Test
    void warnsOfTooLittleEvidenceAndOffersMoreLanguages() throws IOException {
        assertThat(run("coin", "--lang", "da", "hospital").out())
                .contains("too little evidence", "glossator add --recipes");
        assertThat(json("coin", "--json", "--lang", "da", "toothbrush").has("warning"))
                .isFalse();
    }

    @Test
    void refusesABadTop() {
        Run run = run("coin", "--lang", "da", "--top", "0", "hospital");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("top must be from 1 to 1000");
    }

    @Test
    void theMeaningSearchCoinsOnlyWhenItFindsNoEntry() throws IOException {
        assertThat(json("search", "--json", "--lang", "da", "--mode", "meaning", "hospital")
                        .at("/matches/0/coined")
                        .asBoolean())
                .isTrue();
        assertThat(run("search", "--lang", "da", "--mode", "meaning", "hospital")
                        .out())
                .contains("coined: syghus");
        assertThat(run("search", "--json", "--lang", "sv", "--mode", "meaning", "hospital")
                        .out())
                .contains("sjukhus")
                .doesNotContain("coined");
    }
}
