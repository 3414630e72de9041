package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CorpusRoutesTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static final String CONCORDANCE = "/api/v1/concordance?lang=bg&q=";

    @BeforeAll
    static void add() throws Exception {
        JsonNode job = job("POST", "lang=bg&name=news", "Правителството падна. Нови правителства идват.");
        assertThat(job.at("/result/tokens").asInt()).isEqualTo(7);
    }

    private static JsonNode job(String method, String query, String body) throws Exception {
        return SERVER.finished(SERVER.send(method, "/api/v1/corpora?" + query, body));
    }

    private static String encoded(String query) {
        return URLEncoder.encode(query, StandardCharsets.UTF_8);
    }

    @Test
    void findsTheFormsOfALemmaInTheirContext() throws Exception {
        JsonNode found = SERVER.json(CONCORDANCE + encoded("[lemma=\"правителство\"]"));
        assertThat(found.get("total").asInt()).isEqualTo(2);
        assertThat(found.get("exact").asBoolean()).isTrue();
        assertThat(found.findValuesAsText("match")).containsExactly("Правителството", "правителства");
        assertThat(found.at("/hits/1/left").asText()).isEqualTo("Нови");
    }

    @Test
    void givesASortedPageAsATable() throws Exception {
        HttpResponse<String> table =
                SERVER.send("GET", CONCORDANCE + "правителство&format=tsv&sort=match&limit=1&context=1");
        assertThat(table.body()).isEqualTo("corpus\tleft\tmatch\tright\nnews\tНови\tправителства\tидват\n");
        assertThat(table.headers().firstValue("Glossator-Total")).contains("2");
    }

    @Test
    void quotesExamples() throws Exception {
        JsonNode examples = SERVER.json("/api/v1/examples?lang=bg&lemma=правителство&limit=1");
        assertThat(examples.get("count").asInt()).isEqualTo(2);
        assertThat(examples.get("examples")).hasSize(1);
    }

    @Test
    void aCorpusOutlivesABadReplacementAndARestartUntilItIsRemoved() throws Exception {
        job("POST", "lang=de&name=a", "Zeitungen liegen im Regal.");
        assertThat(job("POST", "lang=de&name=a", "").get("state").asText()).isEqualTo("failed");
        SERVER.restart();
        assertThat(SERVER.json("/api/v1/corpora?lang=de").findValuesAsText("name"))
                .containsExactly("a");
        assertThat(SERVER.json("/api/v1/concordance?lang=de&q=Zeitung").findValuesAsText("match"))
                .containsExactly("Zeitungen");
        assertThat(job("DELETE", "lang=de&name=a", "").get("state").asText()).isEqualTo("done");
        assertThat(SERVER.json("/api/v1/corpora?lang=de").get("corpora")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GET, corpora, 400, 'lang'",
        "POST, corpora?lang=bg, 400, 'name'",
        "POST, corpora?lang=bg&name=a&encoding=nonesuch, 400, nonesuch",
        "DELETE, corpora?lang=bg&name=absent, 404, absent",
        "GET, concordance?lang=bg&q=a&corpus=absent, 404, absent",
        "GET, concordance?lang=bg&q=a&format=xml, 400, json or tsv",
        "GET, concordance?lang=bg&q=a&limit=10001, 400, 10000",
        "GET, concordance?lang=bg&q=a&context=51, 400, 50",
        "GET, concordance?lang=bg&q=a&offset=-1, 400, 'offset'",
        "GET, concordance?lang=bg&q=a&offset=50000&sort=left, 400, 50000",
        "GET, examples?lang=bg&lemma=a&limit=51, 400, 50"
    })
    void namesWhatIsWrong(String method, String address, int status, String cause) throws Exception {
        HttpResponse<String> response = SERVER.send(method, "/api/v1/" + address);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(TestServer.parse(response).get("detail").asText()).contains(cause);
    }

    static Stream<Arguments> worstQueries() {
        return Stream.of(
                Arguments.of("я".repeat(1001), "1000 characters"),
                Arguments.of("(".repeat(21) + "a" + ")".repeat(21), "20 deep"),
                Arguments.of("(([]{9}){9}){9}", "64 tokens"),
                Arguments.of("\"(.?){1999}\"%c", "100 times"),
                Arguments.of("\"" + ".?".repeat(490) + "\"", "100 times"),
                Arguments.of("\".*a.{40}\"", "too complex"));
    }

    @ParameterizedTest
    @MethodSource("worstQueries")
    void refusesAQueryPastItsLimits(String query, String limit) throws Exception {
        HttpResponse<String> response = SERVER.send("GET", CONCORDANCE + encoded(query));
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains(limit);
    }
}
