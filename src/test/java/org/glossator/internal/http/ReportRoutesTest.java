package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportRoutesTest {
    @RegisterExtension
    static final TestServer server = new TestServer();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static HttpRequest.Builder to(String query) {
        return HttpRequest.newBuilder(server.uri("/api/v1/report?" + query));
    }

    private static HttpResponse<String> post(String query, String text) throws Exception {
        return CLIENT.send(
                to(query).POST(HttpRequest.BodyPublishers.ofString(text, UTF_8)).build(),
                HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    @Test
    void reportsOnATextAsJsonOrATable() throws Exception {
        assertThat(TestServer.parse(post("lang=bg", "книга правитеството"))
                        .at("/words/0/kind")
                        .asText())
                .isEqualTo("misspelling");
        for (String text : List.of("Zeitungen im Regal", "1\tZeitungen" + "\t_".repeat(8) + "\n\n")) {
            assertThat(TestServer.parse(post("", text)).get("language").asText())
                    .isEqualTo("de");
        }
        HttpResponse<String> table = post("lang=bg&format=tsv", "книга правитеството");
        assertThat(table.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/tab-separated-values");
        assertThat(table.body()).startsWith("word\tcount\t").contains("\nправитеството\t1\tmisspelling\t");
    }

    @Test
    void refusesWhatIsWrongOrTooMuch() throws Exception {
        assertThat(post("lang=bg&limit=5001", "книга").body()).contains("from 1 to 5000");
        assertThat(post("lang=bg&format=xml", "книга").statusCode()).isEqualTo(400);
        assertThat(post("lang=bg", "1\tкнига\t_\t_\t_\t_\t_\n").statusCode()).isEqualTo(400);
        assertThat(post("lang=bg", "a".repeat(1_000_001)).statusCode()).isEqualTo(413);
        assertThat(server.send("GET", "/api/v1/report?lang=bg&corpus=absent").statusCode())
                .isEqualTo(404);
    }

    @Test
    void aCorpusIsPrivate() throws Exception {
        HttpRequest request =
                to("lang=bg&corpus=news").header("Sec-Fetch-Site", "cross-site").build();
        assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(403);
    }
}
