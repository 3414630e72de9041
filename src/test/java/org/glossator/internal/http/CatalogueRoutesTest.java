package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CatalogueRoutesTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    @Test
    void listsEachLanguageWithThoseOfItsMeanings() throws Exception {
        assertThat(SERVER.json("/api/v1/catalogue").toString())
                .contains(
                        "{\"language\":\"hu\",\"name\":\"Hungarian\",\"added\":false,\"glosses\":[\"en\"],\"grammar\":false}");
    }

    @Test
    void refusesAMissingPairBeforeAnyJobStarts() throws Exception {
        HttpResponse<String> response = SERVER.send("POST", "/api/v1/languages?lang=hu&to=de");
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).contains("it has them in en");
    }
}
