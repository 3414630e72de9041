package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OriginsTest {
    private static final String SITE = "https://site.test";
    private static final String GRANT = "Access-Control-Allow-Origin";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @RegisterExtension
    static final TestServer server = new TestServer();

    private static HttpResponse<Void> send(String method, String path, String... headers) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(server.uri(path.replaceAll("[{}<>]", "")))
                        .method(method, HttpRequest.BodyPublishers.noBody())
                        .headers(headers)
                        .build(),
                HttpResponse.BodyHandlers.discarding());
    }

    private static List<String> grantsTo(String origin) throws Exception {
        return send("GET", "/api/v1/languages", "Origin", origin).headers().allValues(GRANT);
    }

    @Test
    void onlyTheNamedOriginsAreGranted() throws Exception {
        server.allowOrigins();
        assertThat(grantsTo(SITE)).isEmpty();
        server.allowOrigins("HTTPS://SITE.test:443/", "http://other.test:81");
        assertThat(grantsTo(SITE)).containsExactly(SITE);
        assertThat(grantsTo("http://other.test:81")).containsExactly("http://other.test:81");
        for (String other : List.of("http://site.test", SITE + ":444", SITE + ".other.test", "null")) {
            assertThat(grantsTo(other)).as(other).isEmpty();
        }
    }

    @Test
    void evenEverySiteGetsOnlyThePublicRoutes() throws Exception {
        server.allowOrigins("*");
        List<String> readable = new ArrayList<>();
        List<String> cleared = new ArrayList<>();
        for (String route : server.routes()) {
            String[] parts = route.split(" ");
            send(parts[0], parts[1], "Origin", SITE).headers().firstValue(GRANT).ifPresent(any -> readable.add(route));
            if (send("OPTIONS", parts[1], "Origin", SITE, "Access-Control-Request-Method", parts[0])
                            .statusCode()
                    == 204) {
                cleared.add(route);
            }
        }
        assertThat(readable)
                .containsExactlyInAnyOrder(
                        "GET /api/v1/at",
                        "GET /api/v1/lookup",
                        "GET /api/v1/search",
                        "GET /api/v1/suggest",
                        "GET /api/v1/languages",
                        "POST /api/v1/text")
                .isEqualTo(cleared);
        assertThat(send("GET", "/api/v1/words?lang=bg", "Origin", SITE).statusCode())
                .isEqualTo(403);
    }

    @Test
    void anotherSiteIsAnsweredAsIfTheUserHadNoWords() throws Exception {
        server.allowOrigins(SITE);
        CLIENT.send(
                HttpRequest.newBuilder(server.uri("/api/v1/words?lang=de"))
                        .PUT(HttpRequest.BodyPublishers.ofString(
                                "{\"lemma\":\"Quux\",\"pos\":\"NOUN\",\"meanings\":[\"secret\"]}"))
                        .build(),
                HttpResponse.BodyHandlers.discarding());
        for (String query : List.of(
                "lookup?word=Quux",
                "at?text=Quux&offset=0",
                "suggest?q=Quu",
                "search?mode=prefix&q=Quu",
                "search?mode=fuzzy&q=Quu",
                "search?mode=meaning&q=secret")) {
            String address = "/api/v1/" + query + "&lang=de";
            String sign = query.contains("Quux") ? "secret" : "Quux";
            HttpResponse<String> shared = CLIENT.send(
                    HttpRequest.newBuilder(server.uri(address))
                            .header("Origin", SITE)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(shared.statusCode()).isEqualTo(200);
            assertThat(shared.body()).as(query).doesNotContain(sign);
            assertThat(server.send("GET", address).body()).as(query).contains(sign);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "site.test",
                "ftp://site.test",
                "https://site.test/a",
                "https://*.test",
                "https://a@site.test",
                "http://a b"
            })
    void whatIsNoOriginIsRefused(String origin) {
        assertThatThrownBy(() -> new Origins(List.of(origin)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("'" + origin + "'");
    }
}
