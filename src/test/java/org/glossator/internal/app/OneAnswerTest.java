package org.glossator.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glossator.Glossator;
import org.glossator.internal.cli.Run;
import org.glossator.internal.dict.DictServer;
import org.glossator.internal.http.TestServer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way in gives the same answer, since all of them ask one pipeline. */
class OneAnswerTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    @BeforeAll
    static void importLanguagesWithRecipes(@TempDir Path folder) throws IOException {
        Map<String, String> dictionaries = Map.of(
                "nl", "ziek=sick,huis=house,ziekenhuis=hospital,witte huis=presidency",
                "sv", "sjuk=sick,hus=house,sjukhus=hospital",
                "eo", "malsana=sick,domo=house,malsandomo=hospital",
                "hu", "kór=sick,ház=house,kutya=dog");
        for (Map.Entry<String, String> each : dictionaries.entrySet()) {
            String table = each.getValue().replace('=', '\t').replace(',', '\n') + "\n";
            SERVER.importFile(Files.writeString(folder.resolve(each.getKey() + ".tsv"), table), each.getKey());
        }
        SERVER.app().recipes().learn();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    private static JsonNode printed(Object... call) throws IOException {
        return new ObjectMapper().readTree(Run.of(SERVER.home(), call).out());
    }

    @ParameterizedTest
    @CsvSource({"hu, kórház, hospital", "hu, kutay, dog", "sv, sjukhus, hospital"})
    void aWordHasOneAnswer(String language, String word, String meaning) throws Exception {
        JsonNode answer = SERVER.json("/api/v1/lookup?word=" + encoded(word));
        JsonNode analyses = answer.path("analyses");
        String lemma = analyses.at("/0/lemma").asText();
        assertThat(answer.path("language").asText()).isEqualTo(language);
        assertThat(analyses.at("/0/glosses/0/text").asText()).isEqualTo(meaning);

        assertThat(printed("lookup", "--json", word)).isEqualTo(answer);
        assertThat(SERVER.json("/api/v1/at?offset=0&text=" + encoded(word)).path("analyses"))
                .isEqualTo(analyses);
        JsonNode text = new ObjectMapper()
                .readTree(SERVER.exchange("POST", "/api/v1/text", word).body());
        assertThat(text.path("lookups").path(word).path("analyses")).isEqualTo(analyses);
        assertThat(SERVER.send("GET", "/popup?q=" + encoded(word)).body()).contains(lemma, meaning);
        assertThat(defined(language, word)).contains(lemma, meaning);
        try (Glossator library = Glossator.open(SERVER.home())) {
            assertThat(library.lookup(word).get(0).lemma()).isEqualTo(lemma);
            assertThat(library.lookup(word).get(0).confidence())
                    .isEqualTo(analyses.at("/0/confidence").asDouble());
        }
    }

    @Test
    void theTaggerAndTheReportAgreeWithIt() throws Exception {
        JsonNode best =
                SERVER.json("/api/v1/lookup?lang=hu&word=" + encoded("kórház")).at("/analyses/0");

        JsonNode tagged = new ObjectMapper()
                .readTree(SERVER.exchange("POST", "/api/v1/lemmas", "kórház").body());
        assertThat(tagged.path("language").asText()).isEqualTo("hu");
        assertThat(tagged.findValue("lemma")).isEqualTo(best.path("lemma"));
        JsonNode report = new ObjectMapper()
                .readTree(SERVER.exchange("POST", "/api/v1/report?lang=hu", "kórház")
                        .body());
        assertThat(report.toString()).contains(best.path("kind").asText(), "hospital");
    }

    @Test
    void aWordInASentenceOfAnotherScriptKeepsItsLanguage() throws Exception {
        String sentence = "sjuk hus sjukhus книга";
        JsonNode answer = SERVER.json("/api/v1/lookup?word=" + encoded("книга") + "&sentence=" + encoded(sentence));
        JsonNode place = SERVER.json("/api/v1/at?offset=18&text=" + encoded(sentence));

        assertThat(answer.path("language").asText())
                .isEqualTo(place.path("language").asText())
                .isEqualTo("bg");
        assertThat(place.path("analyses")).isEqualTo(answer.path("analyses"));
        assertThat(printed("lookup", "--json", "--sentence", sentence, "книга")).isEqualTo(answer);
    }

    @Test
    void aWordOfAPhraseLeadsToItBothWays() throws Exception {
        JsonNode place = SERVER.json("/api/v1/at?lang=nl&offset=0&text=" + encoded("witte huis"));
        JsonNode answer = SERVER.json("/api/v1/lookup?lang=nl&word=witte&sentence=" + encoded("witte huis"));
        assertThat(answer.at("/analyses/0/lemma").asText()).isEqualTo("witte huis");
        assertThat(answer.path("analyses")).isEqualTo(place.path("analyses"));
    }

    private static String defined(String language, String word) throws IOException {
        try (DictServer dict = new DictServer(SERVER.app(), "127.0.0.1", 0, line -> {})) {
            dict.start();
            try (Socket socket = new Socket("127.0.0.1", dict.port())) {
                socket.getOutputStream().write(("DEFINE " + language + " " + word + "\r\nQUIT\r\n").getBytes(UTF_8));
                return new String(socket.getInputStream().readAllBytes(), UTF_8);
            }
        }
    }
}
