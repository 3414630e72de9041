package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

class MetricsTest {
    private static final String COUNT = "glossator_http_request_duration_seconds_count";

    @RegisterExtension
    static final TestServer server = new TestServer("/words");

    @Test
    @Timeout(120)
    void requestsAreCountedByRouteAndNoLabelHoldsAClientsText() throws Exception {
        server.send("GET", "/api/v1/lookup?word=secret1");
        server.send("GET", "/api/v1/lookup?word=secret2");
        server.send("GET", "/api/v1/lookup?word=a&lang=secret");
        server.send("GET", "/api/v1/jobs/secret");
        server.send("GET", "/secret");
        server.send("SECRET", "/health");
        List<String> expected = List.of(
                COUNT + "{route=\"GET /api/v1/lookup\",status=\"200\"} 2",
                COUNT + "{route=\"GET /api/v1/jobs/{job}\",status=\"404\"} 1",
                COUNT + "{route=\"other\",status=\"404\"} 1",
                "glossator_language_ready{language=\"bg\"} 1.0");
        HttpResponse<String> scraped;
        // A request is counted just after it is answered.
        do {
            scraped = server.send("GET", "/metrics");
        } while (!scraped.body().lines().toList().containsAll(expected));

        assertThat(scraped.headers().firstValue("Content-Type").orElseThrow()).contains("text/plain", "version=0.0.4");
        assertThat(scraped.body())
                .contains("jvm_memory_used_bytes{area=\"heap\"}", "glossator_http_requests_in_flight")
                .doesNotContainIgnoringCase("secret");
    }
}
