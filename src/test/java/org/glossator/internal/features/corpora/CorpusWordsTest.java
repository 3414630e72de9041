package org.glossator.internal.features.corpora;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.Run;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.glossator.internal.util.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusWordsTest {
    @TempDir
    private Path home;

    @BeforeEach
    void addCorpus() throws IOException {
        assertThat(add("qaa", SmallLanguage.text()).exit()).isZero();
    }

    @Test
    void anUnseenWordIsRelatedToTheSeenWordsOfItsStem() throws IOException {
        JsonNode best = best(SmallLanguage.UNSEEN);
        assertThat(best.path("kind").asText()).isEqualTo("inflection");
        assertThat(best.path("guessed").asBoolean()).isTrue();
        assertThat(best.path("lemma").asText()).isEqualTo("bordek");
        assertThat(best.at("/stem/prefix").asText()).isEqualTo("ni");
        assertThat(best.at("/stem/text").asText()).isEqualTo("bordek");
        assertThat(best.at("/stem/suffix").asText()).isEqualTo("um");
        assertThat(best.at("/stem/words").findValuesAsText("word"))
                .contains("nibordekela", "wabordekum")
                .allMatch(word -> word.contains("bordek"));
        assertThat(Run.of(home, "lookup", "--lang", "qaa", "Nibordekum").out())
                .contains("(guessed", "→ bordek: guessed stem", "the corpus has this stem in", "wabordekum");
    }

    @Test
    void aSeenWordIsNotGuessed() throws IOException {
        JsonNode best = best("bordek");
        assertThat(best.path("guessed").asBoolean()).isFalse();
        assertThat(best.at("/steps/0/rule").asText()).isEqualTo("seen 3 times in the corpus");
    }

    @Test
    void aSlipInTheStemIsCorrected() throws IOException {
        assertThat(best("wabodrekum").path("correction").asText()).isEqualTo("wabordekum");
    }

    @Test
    void aWordOfNoKnownStemStaysUnexplained() throws IOException {
        assertThat(best("nixxqqttum").path("kind").asText()).isEqualTo("other");
        assertThat(best("nixxqqttum").path("unexplained").asBoolean()).isTrue();
        assertThat(best("1984").has("unexplained")).isFalse();
    }

    @Test
    void aRemovedCorpusIsForgotten() throws IOException {
        Run.of(home, "corpus", "remove", "text.txt", "--lang", "qaa");
        assertThat(best(SmallLanguage.UNSEEN).has("stem")).isFalse();
    }

    @Test
    void whoeverMayNotSeeTheCorpusGetsNoneOfItsWords() {
        try (Application app = Application.forCommand(Home.locate(home), Catalogue.standard(), line -> {})) {
            assertThat(Json.write(app.queries().lookups().lookup("qaa", SmallLanguage.UNSEEN, false)))
                    .contains("wabordekum");
            assertThat(Json.write(app.queries(Visibility.PUBLIC).lookups().lookup("qaa", SmallLanguage.UNSEEN, false)))
                    .doesNotContain("wabordekum");
        }
    }

    @Test
    void aSmallDictionaryKeepsItsWordsAndLeavesTheRestToTheCorpus() throws IOException {
        Path dictionary = Files.writeString(home.resolve("d.tsv"), "falgop\tstone\n");
        assertThat(Run.of(home, "import", dictionary, "--lang", "qaa").exit()).isZero();
        assertThat(best("falgop").at("/glosses/0/text").asText()).isEqualTo("stone");
        assertThat(best(SmallLanguage.UNSEEN).at("/stem/text").asText()).isEqualTo("bordek");
    }

    @Test
    void aCorpusOfOneWordOrNoneAnswers() throws IOException {
        add("qaa", "a");
        assertThat(best("a").path("kind").asText()).isEqualTo("headword");
        assertThat(best("abcdefg").has("stem")).isFalse();
        add("qaa", "12 !");
        assertThat(best("abcdefg").path("kind").asText()).isEqualTo("other");
    }

    @Test
    void aFileThatIsRefusedMakesNoLanguage() {
        Run.of(home, "corpus", "add", home.resolve("absent.txt"), "--lang", "qab");
        assertThat(Run.of(home, "lookup", "--lang", "qab", "word").err()).contains("unknown language");
    }

    private Run add(String language, String text) throws IOException {
        return Run.of(home, "corpus", "add", Files.writeString(home.resolve("text.txt"), text), "--lang", language);
    }

    private JsonNode best(String word) throws IOException {
        Run run = Run.of(home, "lookup", "--json", "--lang", "qaa", word);
        return new ObjectMapper().readTree(run.out()).at("/analyses/0");
    }
}
