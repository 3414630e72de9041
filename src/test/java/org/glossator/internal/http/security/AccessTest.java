package org.glossator.internal.http.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.Javalin;
import io.javalin.http.Handler;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.glossator.internal.http.routes.Problems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every server here listens on loopback, whatever its guard has been told. */
class AccessTest {
    private static final String OWN = "Host: localhost:8080";
    private static final String DONE = "handled";

    private Javalin server;

    private void serve(Access access) {
        Handler done = context -> context.result(DONE);
        server = Javalin.create(config -> {
                    Problems.install(config, System.err::println);
                    access.install(config.routes);
                    config.routes.get("/x", done).post("/x", done).put("/x", done);
                    config.routes.patch("/x", done).delete("/x", done);
                    config.routes.post("/question", done, Access.Route.READ_ONLY);
                    config.routes.get("/private", done, Access.Route.PRIVATE);
                    config.routes.put("/paired", done, Access.Route.PAIRED);
                })
                .start("127.0.0.1", 0);
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.stop();
        }
    }

    /** Java's HTTP client does not let its caller set Host. */
    private String send(String request, String... headers) throws IOException {
        return sendAs(request + " HTTP/1.1", headers);
    }

    private String sendAs(String line, String... headers) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", server.port())) {
            String head = line + "\r\nConnection: close\r\n" + String.join("\r\n", headers);
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static void assertRefused(String reply, int status, String cause) {
        assertThat(reply)
                .startsWith("HTTP/1.1 " + status)
                .contains("application/problem+json", cause)
                .doesNotContain(DONE);
    }

    @ParameterizedTest
    @CsvSource({"POST /x", "PUT /x", "PATCH /x", "DELETE /x", "GET /private"})
    void takesOnlyItsOwnOriginAndHost(String request) throws IOException {
        serve(Access.of("127.0.0.1", List.of(), null));
        assertThat(send(request, OWN)).endsWith(DONE);
        assertThat(send(request, "Host: [::1]:8080", "Origin: http://[::1]:8080"))
                .endsWith(DONE);
        assertThat(send(request, OWN, "Origin: null", "Sec-Fetch-Site: same-origin"))
                .endsWith(DONE);
        for (String header : List.of(
                "Origin: http://other.example",
                "Origin: http://localhost:8081",
                "Origin: null",
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site")) {
            assertRefused(send(request, OWN, header), 403, "another origin");
        }
        for (String name : List.of("other.example", "127.0.0.1.example", "localhost.example")) {
            assertRefused(send(request, "Host: " + name, "Origin: http://" + name), 403, "own host");
        }
        assertThat(send("GET /api/v1/access", OWN)).contains("\"open\"");
    }

    @Test
    void offLoopbackWithoutATokenOnlyQuestionsAreAnswered() throws IOException {
        serve(new Access(false, List.of(), null));
        assertRefused(send("PUT /x", OWN, "Authorization: Bearer any"), 403, "--token");
        assertRefused(send("GET /private", OWN), 403, "--token");
        assertThat(send("GET /x", "Host: other.example")).endsWith(DONE);
        assertThat(send("POST /question", OWN, "Origin: http://other.example")).endsWith(DONE);
        assertThat(send("GET /api/v1/access", OWN)).contains("\"off\"");
    }

    @Test
    void aProxyOnLoopbackDoesNotMakeAStrangerTheOwner() throws IOException {
        serve(Access.of("127.0.0.1", List.of(), null));
        for (String header : List.of("X-Forwarded-For: 127.0.0.1", "Forwarded: for=unknown", "Via: 1.1 proxy")) {
            assertRefused(send("PUT /x", OWN, header), 403, "through a proxy");
            assertRefused(send("GET /private", OWN, header), 403, "through a proxy");
            assertThat(send("GET /api/v1/access", OWN, header)).doesNotContain("\"open\"");
            assertThat(send("GET /x", OWN, header)).endsWith(DONE);
        }
        assertRefused(sendAs("PUT /x HTTP/1.0", OWN), 403, "through a proxy");
    }

    @Test
    void theOwnerPassesAProxyWithTheToken() throws IOException {
        serve(Access.of("127.0.0.1", List.of("words.example"), "sesame"));
        assertThat(send(
                        "PUT /x",
                        "Host: words.example",
                        "Origin: https://words.example",
                        "X-Forwarded-Proto: https",
                        "Authorization: Bearer sesame"))
                .endsWith(DONE);
    }

    @Test
    void aTokenIsNeededAndExcusesNothingElse() throws IOException {
        serve(Access.of("127.0.0.1", List.of("Words.example"), "sesame"));
        String right = "Authorization: Bearer sesame";
        assertThat(send("PUT /x", "Host: words.example", right)).endsWith(DONE);
        assertRefused(send("GET /private", OWN), 401, "WWW-Authenticate: Bearer");
        for (String wrong : List.of("Bearer sesam", "Bearer sesame1", "Bearer SESAME", "Bearer", "Basic sesame")) {
            assertRefused(send("PUT /x", OWN, "Authorization: " + wrong), 401, "token");
        }
        assertRefused(send("PUT /x", "Host: other.example", right), 403, "own host");
        assertRefused(send("PUT /x", OWN, right, "Origin: http://other.example"), 403, "another origin");
        assertThat(send("GET /api/v1/access", OWN)).contains("\"token\"");
    }

    @Test
    void aServerThatOthersCanReachNeedsARealToken() {
        assertThat(Access.of("0.0.0.0", List.of(), null).isOff()).isTrue();
        assertThat(Access.of("127.0.0.1", List.of("words.example"), null).isOff())
                .isTrue();
        assertThatThrownBy(() -> Access.of("0.0.0.0", List.of(), "")).hasMessageContaining("token");
    }

    @Test
    void aPairedKeyStandsForTheTokenOnItsOwnRouteAlone() throws IOException {
        serve(Access.of("127.0.0.1", List.of(), "sesame").pairedBy("key"::equals));
        assertThat(send("PUT /paired", OWN, "Glossator-Key: key", "Origin: chrome-extension://abc"))
                .endsWith(DONE);
        assertRefused(send("PUT /paired", OWN, "Glossator-Key: sesame"), 401, "not paired");
        assertRefused(send("PUT /paired", OWN), 401, "token");
        assertRefused(send("PUT /paired", "Host: other.example", "Glossator-Key: key"), 403, "own host");
        assertRefused(send("PUT /x", OWN, "Glossator-Key: key"), 401, "token");
    }
}
