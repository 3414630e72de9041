package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.glossator.internal.features.expansion.GappedText;
import org.glossator.internal.features.expansion.service.ExpansionService;
import org.glossator.internal.util.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExpansionRoutesTest {
    @RegisterExtension
    static final TestServer server = new TestServer();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, String> TEXT = Map.of("text", GappedText.TEXT);

    private static HttpResponse<byte[]> post(URI address, Map<String, String> body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(address)
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body), UTF_8))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    private static HttpResponse<byte[]> post(String query, Map<String, String> body) throws Exception {
        return post(server.uri("/api/v1/expand?" + query), body);
    }

    private static void assertRefused(String query, Map<String, String> body, int status, String cause)
            throws Exception {
        HttpResponse<byte[]> response = post(query, body);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(new String(response.body(), UTF_8)).contains(cause);
    }

    @Test
    void answersTheWordsAndTheirCoverage() throws Exception {
        JsonNode answer = new ObjectMapper()
                .readTree(post("top=200&model=fixed", Map.of("text", GappedText.TEXT, "test", "играть quiz"))
                        .body());
        assertThat(answer.get("model").asText()).isEqualTo("fixed");
        assertThat(answer.get("words").findValuesAsText("word")).contains("играть");
        assertThat(answer.at("/coverage/unseenTypes").asInt()).isEqualTo(2);
        assertThat(answer.at("/coverage/sizes/1/types").asDouble()).isEqualTo(50);
    }

    @Test
    void givesDownloads() throws Exception {
        String list = new String(post("top=5&model=trigram&format=words", TEXT).body(), UTF_8);
        assertThat(list).hasLineCount(GappedText.TYPES + 5);
        byte[] zipped = post("top=5&model=trigram&format=hunspell", TEXT).body();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(zipped))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("expanded.dic");
            assertThat(new String(zip.readAllBytes(), UTF_8)).isEqualTo("115\n" + list);
            assertThat(zip.getNextEntry().getName()).isEqualTo("expanded.aff");
        }
    }

    @Test
    void describesEveryModel() throws Exception {
        assertThat(server.json("/api/v1/openapi.json").at("/paths/~1api~1v1~1expand/post/parameters/1/schema/enum"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(ExpansionService.MODELS);
    }

    @Test
    void refusesWhatIsWrongOrTooMuch() throws Exception {
        assertRefused("top=100001", TEXT, 400, "from 1 to 100000");
        assertRefused("model=best", TEXT, 400, "choose from learnt");
        assertRefused("format=xml", TEXT, 400, "json, words or hunspell");
        assertRefused("", Map.of(), 400, "'text' is missing");
        assertRefused("", Map.of("text", "one two"), 400, "too small");
        assertRefused("", Map.of("text", "PK\3\4\0\0"), 400, "binary");
        assertRefused("", Map.of("text", GappedText.TEXT, "test", " "), 400, "the test text is empty");
        String manyWords = IntStream.rangeClosed(0, 30_000)
                .mapToObj(i -> Character.toString('а' + i % 25) + Character.toString('一' + i / 25))
                .collect(Collectors.joining(" "));
        assertRefused("", Map.of("text", manyWords), 400, "more than 30000 distinct words");
    }
}
