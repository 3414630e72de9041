package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glossator.internal.features.saved.SavedWord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedWordRoutesTest {
    private static final String ALL = "/api/v1/saved";
    private static final String SAVED = ALL + "?lang=bg";
    private static final String BOOK = "{'lemma':'книга','pos':'NOUN','word':'книгите','sentence':'%s','meaning':'%s'}";

    @RegisterExtension
    static final TestServer server = new TestServer();

    private final Path file = server.home().resolve("saved/words.jsonl");

    @BeforeEach
    void emptyTheList() throws IOException {
        Files.deleteIfExists(file);
    }

    private static HttpResponse<String> send(String method, String address, String json) throws Exception {
        return server.send(method, address, json.replace('\'', '"'));
    }

    private static List<String> listed(String address, String field) throws Exception {
        return server.json(address).get("saved").findValuesAsText(field);
    }

    @Test
    void aWordKeepsEachSentenceAcrossARestartAndCanBeEditedAndRemoved() throws Exception {
        send("PUT", SAVED, BOOK.formatted("едно", "book"));
        send("PUT", SAVED, BOOK.formatted("две\\n\\ud83d", "book"));
        send("PUT", SAVED, BOOK.formatted("едно", "volume"));
        server.restart();
        assertThat(listed(SAVED, "sentence")).containsExactly("едно", "две \ufffd");
        assertThat(listed(SAVED, "meaning")).containsExactly("volume", "book");
        assertThat(listed(ALL + "?lang=de", "lemma")).isEmpty();

        String first = SAVED + "&lemma=книга&word=книгите&sentence=едно";
        assertThat(server.send("DELETE", first).statusCode()).isEqualTo(200);
        assertThat(server.send("DELETE", first).statusCode()).isEqualTo(404);
        assertThat(listed(SAVED, "meaning")).containsExactly("book");
    }

    @Test
    void homographsStayApartAndAnEditKeepsTheHeadline() throws Exception {
        send("PUT", ALL + "?lang=de", "{'lemma':'Kiefer','headline':'der Kiefer','meaning':'jaw'}");
        send("PUT", ALL + "?lang=de", "{'lemma':'Kiefer','headline':'die Kiefer','meaning':'pine'}");
        send("PUT", ALL + "?lang=de", "{'lemma':'Kiefer','meaning':'jawbone'}");
        assertThat(listed(ALL, "headline")).containsExactly("der Kiefer", "die Kiefer");
        assertThat(listed(ALL, "meaning")).containsExactly("jawbone", "pine");
    }

    @Test
    void aBatchAddsWhatIsNewInAnyLanguageAndChangesNothing() throws Exception {
        send("PUT", SAVED, "{'lemma':'книга','meaning':'mine'}");
        String batch =
                "{'saved':[{'language':'bg','lemma':'книга','meaning':'book'},{'language':'fi','lemma':'talo'}]}";
        assertThat(send("POST", ALL, batch).body()).isEqualTo("{\"added\":1}");
        send("PUT", ALL + "?lang=fi", "{'lemma':'talo','meaning':'house'}");
        assertThat(listed(ALL, "meaning")).containsExactly("mine", "house");
    }

    @Test
    void savesAtOnceAreAllKept() throws Exception {
        IntStream.range(0, 20).parallel().forEach(number -> server.app()
                .savedWords()
                .put(SavedWord.of("bg", Map.of("lemma", "дума" + number)::get)));
        assertThat(listed(SAVED, "lemma")).hasSize(20);
    }

    @Test
    void aDamagedLineIsNamedAndKeptAndANewerFormatIsLeftAlone() throws Exception {
        send("PUT", SAVED, "{'lemma':'едно'}");
        Files.writeString(file, "{\"lemma\":\"счупе\n", StandardOpenOption.APPEND);
        send("PUT", SAVED, "{'lemma':'две'}");
        assertThat(listed(SAVED, "lemma")).containsExactly("едно", "две");
        assertThat(server.json(SAVED).at("/damage/0").asText()).contains("words.jsonl, line 3");
        assertThat(Files.readAllLines(file)).contains("{\"lemma\":\"счупе");

        Files.writeString(file, "{\"format\":2}\n");
        assertThat(send("PUT", SAVED, "{'lemma':'три'}").body()).contains("format 2");
        assertThat(file).hasContent("{\"format\":2}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            textBlock =
                    """
                    PUT; {}; 'lemma' is missing
                    PUT; {'lemma':' '}; lemma is empty
                    PUT; {'lemma':'a','pos':'thing'}; part of speech
                    PUT; {'lemma':'a','meaning':['b']}; 'meaning' must be a string
                    POST; {'lemma':'a'}; 'saved' is missing
                    POST; {'saved':[{'language':'bg','lemma':'a'},{'lemma':'b'}]}; 'saved[1].language' is missing
                    POST; {'saved':[{'language':'../x','lemma':'a'}]}; not a language code
                    """)
    void aBadWordIsRefusedWithItsCause(String method, String body, String cause) throws Exception {
        HttpResponse<String> reply = send(method, SAVED, body);
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.body()).contains(cause);
        assertThat(file).doesNotExist();
    }

    @Test
    void limitsHold() throws Exception {
        assertThat(send("PUT", SAVED, BOOK.formatted("a".repeat(2001), "")).body())
                .contains("longer than 2000");
        assertThat(send("PUT", ALL + "?lang=sv", "{'lemma':'a'}").statusCode()).isEqualTo(404);
        String many = String.join(",", Collections.nCopies(1001, "{'language':'bg','lemma':'a'}"));
        assertThat(send("POST", ALL, "{'saved':[" + many + "]}").body()).contains("at most 1000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "PUT", "POST", "DELETE"})
    void noOtherSiteGetsAtTheListEvenIfAllAreAllowed(String method) throws Exception {
        server.allowOrigins("*");
        HttpResponse<byte[]> reply = server.exchange(method, SAVED, "", "Origin", "http://other.example");
        assertThat(reply.statusCode()).as(new String(reply.body(), UTF_8)).isEqualTo(403);
        assertThat(reply.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }
}
