package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.glossator.internal.features.expansion.paper.Paradigms;
import org.glossator.internal.util.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SegmentRoutesTest {
    @RegisterExtension
    static final TestServer server = new TestServer();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static JsonNode post(Map<String, Object> body, int status) throws Exception {
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(server.uri("/api/v1/segment"))
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body), UTF_8))
                        .build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        return TestServer.parse(response);
    }

    @Test
    void answersThePartsOfEachWord() throws Exception {
        JsonNode answer = post(Map.of("text", String.join(" ", Paradigms.ENGLISH)), 200);
        assertThat(answer.at("/complexity/stems").asInt()).isEqualTo(12);
        assertThat(answer.at("/words/1/stem").asText()).isEqualTo("borrow");
        assertThat(answer.at("/words/1/suffixes/0").asText()).isEqualTo("ed");
    }

    @Test
    void namesWhatIsWrongWithAText() throws Exception {
        assertThat(post(Map.of(), 400).get("detail").asText()).contains("'text' is missing");
        assertThat(post(Map.of("text", 5), 400).get("detail").asText()).contains("must be a string");
        assertThat(post(Map.of("text", ""), 400).get("detail").asText()).contains("is empty");
        assertThat(post(Map.of("text", "two words"), 400).get("detail").asText())
                .contains("too small");
        assertThat(post(Map.of("text", "a\0\1\2"), 400).get("detail").asText()).contains("binary");
    }
}
