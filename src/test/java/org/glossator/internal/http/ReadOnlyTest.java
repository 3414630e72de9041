package org.glossator.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.corpora.SmallLanguage;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ReadOnlyTest {
    private static final List<String> QUESTIONS =
            List.of("text", "occurrences", "tokens", "tags", "lemmas", "report", "expand", "segment");

    private static final String TEXT = "{\"text\": \"" + SmallLanguage.text().replaceAll("\\s", " ") + "\"}";

    @RegisterExtension
    static final TestServer server = new TestServer();

    @BeforeAll
    static void restart() throws IOException {
        server.restartReadOnly();
    }

    @Test
    void everyChangeIsRefusedAndEveryQuestionAnswered() throws Exception {
        List<String> routes = server.routes().stream()
                .filter(route -> !route.matches("(GET|HEAD) .*"))
                .toList();
        assertThat(routes).contains("PUT /api/v1/words", "POST /api/v1/text");
        for (String route : routes) {
            String[] parts = route.split(" ");
            HttpResponse<byte[]> response =
                    server.exchange(parts[0], parts[1] + "?lang=bg", TEXT, "Content-Type", "text/plain");
            String body = new String(response.body(), UTF_8);
            if (QUESTIONS.contains(parts[1].substring("/api/v1/".length()))) {
                assertThat(response.statusCode()).as(route + body).isEqualTo(200);
            } else {
                assertThat(response.statusCode()).as(route).isEqualTo(403);
                assertThat(body).contains("--read-only");
            }
        }
    }

    @Test
    void aHomeWithNoLanguageIsAliveButNotReadyAndStaysEmpty(@TempDir Path home) throws Exception {
        try (Application app = Application.forServer(Home.locate(home).readOnly(), Catalogue.standard(), line -> {});
                WebServer empty = WebServer.start(app, "127.0.0.1", 0, line -> {})) {
            assertThat(TestServer.send("GET", empty.address().resolve("health")).statusCode())
                    .isEqualTo(200);
            assertThat(TestServer.send("GET", empty.address().resolve("ready")).statusCode())
                    .isEqualTo(503);
        }
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void theOwnerStillReadsWhatIsPrivate() throws Exception {
        assertThat(server.json("/api/v1/access"))
                .hasToString("{\"write\":\"off\",\"read\":\"open\",\"readOnly\":true}");
        assertThat(server.json("/api/v1/words?lang=bg").has("words")).isTrue();
    }
}
