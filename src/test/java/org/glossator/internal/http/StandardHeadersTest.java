package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StandardHeadersTest {
    /** The one way out of the page: AnkiConnect, on the reader's own machine. */
    private static final String ANKI = "connect-src 'self' http://127.0.0.1:* http://localhost:*;";

    @RegisterExtension
    static final TestServer server = new TestServer("/words");

    @Test
    void everyKindOfResponseHasAStrictPolicy() throws Exception {
        List<HttpResponse<String>> responses = new ArrayList<>();
        for (String address : List.of("", "/", "/icon.svg", "/popup?q=книга", "/none", "/?q=" + "a".repeat(70_000))) {
            responses.add(server.send("GET", address));
        }
        responses.add(TestServer.send("GET", server.uri("/").resolve("/outside")));
        for (String route : server.routes()) {
            if (route.startsWith("GET")) {
                responses.add(server.send("GET", route.substring(4).replace("{job}", "1")));
            }
        }
        assertThat(responses).extracting(HttpResponse::statusCode).contains(200, 301, 400, 404, 414);
        assertThat(responses).allSatisfy(response -> {
            assertThat(response.headers().allValues("Content-Security-Policy"))
                    .singleElement()
                    .asString()
                    .startsWith("default-src 'none';")
                    .contains("base-uri 'none'")
                    .satisfies(policy ->
                            assertThat(policy.replace(ANKI, "")).doesNotContain("unsafe", "*", "data:", "http"));
            assertThat(response.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
        });
    }
}
