package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.glossator.internal.http.routes.Problems;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    private final List<String> log = new CopyOnWriteArrayList<>();

    private HttpResponse<String> answerTo(RuntimeException fault) throws Exception {
        Javalin javalin = Javalin.create(config -> {
            Problems.install(config, log::add);
            config.routes.get("/", context -> {
                throw fault;
            });
        });
        try {
            return TestServer.send(
                    "GET",
                    URI.create(
                            "http://127.0.0.1:" + javalin.start("127.0.0.1", 0).port()));
        } finally {
            javalin.stop();
        }
    }

    @Test
    void aLanguageBeingIndexedAsksForARetry() throws Exception {
        HttpResponse<String> response = answerTo(Problem.notReady("bg is being indexed"));
        assertThat(response.statusCode()).isEqualTo(503);
        assertThat(response.headers().firstValue("Retry-After")).isPresent();
        assertThat(response.body()).contains("bg is being indexed");
    }

    @Test
    void aBugIsLoggedAndNotShown() throws Exception {
        HttpResponse<String> response = answerTo(new IllegalStateException("inner detail"));
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).contains("detail").doesNotContain("inner detail");
        assertThat(log).singleElement().asString().contains("inner detail");
    }
}
