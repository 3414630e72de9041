package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpResponse;
import org.glossator.internal.http.exchange.PathPrefix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The addresses that the server writes. Those of the page are tried by every browser test. */
class PathPrefixTest {
    @RegisterExtension
    static final TestServer server = new TestServer("/our/words");

    @ParameterizedTest
    @CsvSource({"'', ''", "/, ''", "words, /words", "/words/, /words", "/a/v1.2, /a/v1.2"})
    void slashesAtTheEndsDoNotMatter(String given, String path) {
        assertThat(new PathPrefix(given).path()).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"//a", "/a//b", "/..", "/a b", "/a?b", "/a%2f", "/думи", "https://example.org/a", "/*"})
    void anythingButAPlainPathIsRefused(String given) {
        assertThatThrownBy(() -> new PathPrefix(given)).hasMessageContainingAll("--path-prefix", given);
    }

    @Test
    void thePrefixAloneLeadsToThePageAndWhatIsOutsideItIsAProblem() throws Exception {
        assertThat(server.send("GET", "?q=a").headers().firstValue("Location")).hasValue("/our/words/?q=a");
        HttpResponse<String> outside = TestServer.send("GET", server.uri("/").resolve("/health"));
        assertThat(outside.statusCode()).isEqualTo(404);
        assertThat(TestServer.parse(outside).get("detail").asText()).contains("/our/words/api/v1/openapi.json");
    }

    @Test
    void theDescriptionsNameIt() throws Exception {
        assertThat(server.json("/api/v1/openapi.json").at("/servers/0/url").asText())
                .isEqualTo("/our/words");
        assertThat(server.send("GET", "/opensearch.xml").body())
                .contains(server.uri("/") + "?q=", server.uri("/opensearch/suggest") + "?q=")
                .contains(server.uri("/icon.svg").toString());
    }

    @Test
    void aJobIsFoundAtItsLocation() throws Exception {
        HttpResponse<byte[]> accepted = server.exchange("POST", "/api/v1/sources?lang=de&name=a.tsv", "Hut\that\n");
        URI job =
                accepted.uri().resolve(accepted.headers().firstValue("Location").orElseThrow());
        assertThat(TestServer.send("GET", job).statusCode()).isEqualTo(200);
    }
}
