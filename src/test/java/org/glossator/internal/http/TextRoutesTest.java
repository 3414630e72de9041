package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRoutesTest {
    @RegisterExtension
    static final TestServer server = new TestServer();

    @BeforeAll
    static void addPhrases(@TempDir Path folder) throws Exception {
        add(folder, "bg", "verbs.unimorph", "смея\tсмея\tV;IND;PRS;1;SG\nсмея\tсмееха\tV;IND;PST;3;PL\n");
        add(folder, "bg", "phrases.tsv", "смея\tdare\nсмея се\tlaugh\nчервена книга\tred list\n");
        add(
                folder,
                "de",
                "verbs.unimorph",
                """
                stehen\tstehen\tV;NFIN
                stehen\tsteht\tV;IND;PRS;3;SG
                aufstehen\taufstehen\tV;NFIN
                aufstehen\taufsteht\tV;IND;PRS;3;SG
                """);
        add(folder, "de", "phrases.tsv", "stehen\tstand\naufstehen\tget up\nauf\ton\n");
        server.restart();
    }

    private static void add(Path folder, String language, String name, String content) throws Exception {
        server.importFile(Files.writeString(folder.resolve(name), content), language);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            😀 Книгите са тук.       | 3  | Книгите      | книга
            Те смееха се дълго.      | 4  | смееха се    | смея се
            Те се смееха.            | 3  | се смееха    | смея се
            Те смееха, се каза.      | 4  | смееха       | смея
            Една червена книга       | 14 | червена книга | червена книга
            Er steht auf.            | 3  | steht auf    | aufstehen
            Er steht heute früh auf. | 3  | steht        | aufstehen
            Er steht heute früh auf. | 21 | auf          | aufstehen
            Er steht auf dem Regal.  | 3  | steht        | stehen
            Er steht, sie hört auf.  | 3  | steht        | stehen
            """)
    void findsTheLongestEntry(String text, int offset, String covered, String lemma) throws Exception {
        JsonNode place = server.json(at(text, offset));
        assertThat(text.substring(place.get("start").asInt(), place.get("end").asInt()))
                .isEqualTo(covered);
        assertThat(place.at("/analyses/0/lemma").asText()).isEqualTo(lemma);
    }

    @Test
    void keepsTheWordsOwnReadingBeneathAPhrase() throws Exception {
        JsonNode analyses = server.json(at("Er steht heute auf.", 3)).get("analyses");
        assertThat(analyses)
                .extracting(analysis -> analysis.get("lemma").asText())
                .containsExactly("aufstehen", "stehen");
    }

    @Test
    void findsNothingBetweenWords() throws Exception {
        assertThat(server.json(at("книга, книга", 5)).get("analyses")).isEmpty();
    }

    @Test
    void placesEveryWordAndAnswersEachOnce() throws Exception {
        byte[] text = "книгите, 12 по-кнгиа\nкнигите".getBytes(UTF_8);
        JsonNode full = TestServer.parse(post("", text));
        assertThat(full.get("language").asText()).isEqualTo("bg");
        assertThat(full.get("words").findValuesAsText("start")).containsExactly("0", "12", "21");
        assertThat(full.get("lookups").fieldNames()).toIterable().containsExactly("книгите", "по-кнгиа");
        assertThat(full.at("/lookups/книгите/analyses/0/lemma").asText()).isEqualTo("книга");
        assertThat(TestServer.parse(post("?brief=true", text)).get("lookups").toString())
                .isEqualTo("{\"книгите\":{\"listed\":true},\"по-кнгиа\":{\"listed\":false}}");
    }

    @Test
    void refusesWhatIsPastItsLimits() throws Exception {
        assertThat(server.send("GET", at("a".repeat(1001), 0)).body()).contains("longer than 1000");
        assertThat(server.send("GET", at("abc", 4)).body()).contains("from 0 to 3");
        assertThat(post("", new byte[] {(byte) 0xff}).body()).contains("not UTF-8");
        assertThat(post("", new byte[] {'a', 0}).body()).contains("UTF-16");
        String many = IntStream.range(0, 5001).mapToObj(n -> "a" + n).collect(Collectors.joining(" "));
        assertThat(post("", many.getBytes(UTF_8)).body()).contains("5001 distinct words");
    }

    private static String at(String text, int offset) {
        return "/api/v1/at?offset=" + offset + "&text=" + URLEncoder.encode(text, UTF_8);
    }

    private static HttpResponse<String> post(String query, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(server.uri("/api/v1/text" + query))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Книгите, книжар и една книга.        | {"lemma":"книга"}              | Книгите,книга
            Книгите са тук.                      | {"lemma":"книга","pos":"VERB"} | ''
            Една червена книга                   | {"lemma":"книга"}              | книга
            Те се смееха. Те смееха да дойдат.   | {"lemma":"смея се"}            | се смееха
            Er steht heute auf. Er steht.        | {"lemma":"aufstehen"}          | steht,auf
            Er steht heute auf.\\nSie stehen da. | {"lemma":"stehen"}             | stehen
            """)
    void aLemmaIsFoundInTheFormsThatTheirSentenceGivesIt(String text, String lemma, String forms) throws Exception {
        String body = "{\"text\":\"" + text + "\",\"lemmas\":[" + lemma + "]}";
        JsonNode answer = TestServer.parse(server.send("POST", "/api/v1/occurrences", body));
        assertThat(answer.get("occurrences"))
                .map(place -> text.replace("\\n", "\n")
                        .substring(place.get("start").asInt(), place.get("end").asInt()))
                .containsExactly(forms.isEmpty() ? new String[0] : forms.split(","));
    }
}
