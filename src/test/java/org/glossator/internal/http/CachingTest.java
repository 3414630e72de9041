package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The headers that browsers and proxies act on. */
class CachingTest {
    @RegisterExtension
    static final TestServer server = new TestServer();

    private static String header(HttpResponse<?> response, String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    private static String tagOf(String address) throws Exception {
        return header(server.send("GET", address), "ETag");
    }

    private static int revalidate(String address, String tags) throws Exception {
        return server.exchange("GET", address, "", "If-None-Match", tags).statusCode();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/                         | public, no-cache",
                "/js/main.js               | public, no-cache",
                "/api/v1/lookup?word=книги | private, no-cache",
                "/popup?q=книги            | private, no-cache"
            })
    void whatIsUnchangedIsNotSentAgain(String address, String control) throws Exception {
        String tag = tagOf(address);
        HttpResponse<byte[]> again = server.exchange("GET", address, "", "If-None-Match", "\"other\", " + tag);
        assertThat(again.statusCode()).isEqualTo(304);
        assertThat(header(again, "Cache-Control")).isEqualTo(control);
        assertThat(header(again, "ETag")).isEqualTo(tag);
        assertThat(header(again, "Content-Length")).isNotEqualTo("0");
        assertThat(revalidate(address, "W/\"other\"")).isEqualTo(200);
        assertThat(revalidate(address, "\"unclosed, ;=")).isEqualTo(200);
    }

    @Test
    void anotherServerOnTheSameHomeAgreesOnTags() throws Exception {
        String tag = tagOf("/api/v1/lookup?word=книга");
        server.restart();
        assertThat(revalidate("/api/v1/lookup?word=книга", tag)).isEqualTo(304);
        assertThat(header(server.send("HEAD", "/js/main.js"), "ETag")).isEqualTo(tagOf("/js/main.js"));
    }

    @Test
    void anImportEndsATag(@TempDir Path folder) throws Exception {
        String address = "/api/v1/lookup?lang=de&word=Regal";
        String tag = tagOf(address);
        server.importFile(Files.writeString(folder.resolve("more.tsv"), "Regal\track\n"), "de");
        assertThat(revalidate(address, tag)).isEqualTo(200);
    }

    @Test
    void anOwnWordEndsATagAndItsAnswerNeverStandsInForAnotherSites() throws Exception {
        server.allowOrigins("https://example.org");
        String address = "/api/v1/lookup?lang=de&word=Blog";
        String before = tagOf(address);
        String word = "{\"lemma\": \"Blog\", \"meanings\": [\"diary\"]}";
        assertThat(server.exchange("PUT", "/api/v1/words?lang=de", word, "Content-Type", "application/json")
                        .statusCode())
                .isEqualTo(200);
        assertThat(revalidate(address, before)).isEqualTo(200);

        HttpResponse<byte[]> foreign =
                server.exchange("GET", address, "", "If-None-Match", tagOf(address), "Origin", "https://example.org");
        assertThat(foreign.statusCode()).isEqualTo(200);
        assertThat(header(foreign, "Vary")).contains("Origin", "Accept-Encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/health", "/ready", "/metrics", "/api/v1/words?lang=de", "/api/v1/corpora?lang=de"})
    void statesAndPrivateAnswersAreNeverStored(String address) throws Exception {
        HttpResponse<String> response = server.send("GET", address);
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(header(response, "Cache-Control")).isEqualTo("no-store");
        assertThat(header(response, "ETag")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/css/shell.css", "/api/v1/openapi.json", "/api/v1/catalogue"})
    void longTextIsCompressedForThoseWhoAsk(String address) throws Exception {
        HttpResponse<byte[]> plain = server.exchange("GET", address, "");
        HttpResponse<byte[]> packed = server.exchange("GET", address, "", "Accept-Encoding", "br, gzip");
        assertThat(header(plain, "Content-Encoding")).isEmpty();
        assertThat(header(packed, "Content-Encoding")).isEqualTo("gzip");
        assertThat(header(packed, "Vary")).contains("Accept-Encoding");
        assertThat(packed.body()).hasSizeLessThan(plain.body().length / 2);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.body()))).hasBinaryContent(plain.body());
        assertThat(header(server.exchange("GET", address, "", "Accept-Encoding", "gzip;q=0"), "Content-Encoding"))
                .isEmpty();
    }
}
