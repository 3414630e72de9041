package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SourceRoutesTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void aSourceIsImportedOrderedSwitchedReplacedAndRemoved() throws Exception {
        JsonNode job = done("POST", "name=один.tsv&lang=sv", "hus\thouse\nbok\tbook\n");
        assertThat(job.at("/result/entries").asInt()).isEqualTo(2);
        assertThat(job.path("progress")).isNotEmpty();
        assertThat(SERVER.json("/api/v1/languages").findValuesAsText("language"))
                .contains("sv");
        done("POST", "name=two.tsv&lang=sv", "hus\tbuilding\n");
        assertThat(glosses("sv")).containsExactly("house", "building");

        done("PATCH", "lang=sv&id=two", "{\"position\": 0}");
        assertThat(SERVER.json("/api/v1/sources?lang=sv").findValuesAsText("id"))
                .containsExactly("two", "один");
        assertThat(glosses("sv")).containsExactly("building", "house");

        done("PATCH", "lang=sv&id=один", "{\"enabled\": false}");
        done("POST", "name=two.tsv&lang=sv", "hus\thome\n");
        assertThat(glosses("sv")).containsExactly("home");

        done("DELETE", "lang=sv&id=two", "");
        assertThat(glosses("sv")).isEmpty();
        done("PATCH", "lang=sv&id=один", "{\"enabled\": true}");
        assertThat(glosses("sv")).containsExactly("house");
    }

    @Test
    void aFailedImportLeavesWhatWasThere() throws Exception {
        done("POST", "name=mine.tsv&lang=da", "hus\thouse\n");
        JsonNode job = SERVER.finished(send("POST", "name=mine.tsv&lang=da", "PK\3\4cut short"));
        assertThat(job.path("state").asText()).isEqualTo("failed");
        assertThat(job.path("error").asText()).startsWith("cannot unpack mine.tsv: it is truncated");
        assertThat(glosses("da")).containsExactly("house");
    }

    @Test
    void noRequestFailsWhileSourcesChangeOrWhenNoneIsLeft() throws Exception {
        done("POST", "name=mine.tsv&lang=nb", "hus\thouse\n");
        AtomicBoolean changing = new AtomicBoolean(true);
        FutureTask<Void> reader = new FutureTask<>(() -> {
            while (changing.get()) {
                askEverything();
            }
            return null;
        });
        new Thread(reader).start();
        try {
            done("POST", "name=mine.tsv&lang=nb", "hus\thome\n");
            done("PATCH", "lang=nb&id=mine", "{\"enabled\": false}");
            done("PATCH", "lang=nb&id=mine", "{\"enabled\": true}");
            done("DELETE", "lang=nb&id=mine", "");
        } finally {
            changing.set(false);
        }
        reader.get();
        askEverything();
        assertThat(SERVER.json("/api/v1/sources?lang=nb").path("sources")).isEmpty();
    }

    @Test
    void aWrongCallIsRefusedAtOnce() throws Exception {
        assertThat(send("POST", "name=../x.tsv&lang=sv", "").statusCode()).isEqualTo(400);
        assertThat(send("POST", "name=x.tsv&encoding=runes", "").body()).contains("unknown encoding");
        assertThat(send("PATCH", "lang=bg&id=bg", "{\"position\": -1}").statusCode())
                .isEqualTo(400);
        assertThat(send("DELETE", "lang=bg&id=none", "").statusCode()).isEqualTo(404);
        assertThat(SERVER.send("GET", "/api/v1/jobs/none").statusCode()).isEqualTo(404);
    }

    @Test
    void anotherSiteCannotImport() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(SERVER.uri("/api/v1/sources?name=x.tsv&lang=fi"))
                .header("Origin", "https://example.org")
                .POST(HttpRequest.BodyPublishers.ofString("talo\thouse\n"))
                .build();
        assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(403);
    }

    private static void askEverything() throws Exception {
        for (String route : List.of(
                "lookup?lang=nb&word=huss",
                "lookup?word=hus",
                "suggest?lang=nb&q=h",
                "guess?lang=nb&lemma=hus",
                "languages")) {
            SERVER.json("/api/v1/" + route);
        }
        for (String mode : List.of("fuzzy", "prefix", "suffix", "contains", "pattern", "meaning")) {
            SERVER.json("/api/v1/search?lang=nb&q=hus&mode=" + mode);
        }
    }

    private static List<String> glosses(String language) throws Exception {
        return SERVER.json("/api/v1/lookup?word=hus&lang=" + language)
                .at("/analyses/0/glosses")
                .findValuesAsText("text");
    }

    private static JsonNode done(String method, String query, String body) throws Exception {
        JsonNode job = SERVER.finished(send(method, query, body));
        assertThat(job.path("state").asText()).as(job.toString()).isEqualTo("done");
        return job;
    }

    private static HttpResponse<String> send(String method, String query, String body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(SERVER.uri("/api/v1/sources?" + query))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
