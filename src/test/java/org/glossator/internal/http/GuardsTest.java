package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HandlerType;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.app.Admission;
import org.glossator.internal.app.Crowd;
import org.glossator.internal.app.Timings;
import org.glossator.internal.app.Workload;
import org.glossator.internal.features.expansion.GappedText;
import org.glossator.internal.http.limits.RouteLimits;
import org.glossator.internal.util.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only keeps a place that is never given up from hanging the build. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GuardsTest {
    @RegisterExtension
    static final TestServer SERVER = new TestServer();

    private static final String LOOKUP = "GET /api/v1/lookup?word=книгите";

    private Admission admission;

    @BeforeEach
    void beQuick() {
        admission = SERVER.app().admission();
        admission.use(Timings.QUICK);
    }

    /** A request such as {@code POST /api/v1/text}, with a body that suits it. */
    private static HttpResponse<String> ask(String request) throws Exception {
        String[] halves = request.split(" ", -1);
        String text = request.matches(".*/(expand|segment).*")
                ? Json.write(Map.of("text", GappedText.TEXT))
                : "Книжарят чете книгите.";
        return SERVER.send(halves[0], halves[1], halves[0].equals("GET") ? "" : text);
    }

    private static void assertRefused(HttpResponse<String> response, int status, String limit) throws Exception {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(response.headers().firstValue("Retry-After").isPresent()).isEqualTo(status == 503);
        assertThat(TestServer.parse(response).get("detail").asText()).contains(limit);
    }

    @ParameterizedTest
    @CsvSource({
        "GET /api/v1/lookup?word=Zeitungsregalregal, 10",
        "GET /api/v1/at?text=книжарят&offset=1, 10",
        "GET /popup?q=Regalzeitung, 10",
        "GET /api/v1/search?lang=bg&mode=pattern&q=*и*, 10",
        "GET /api/v1/search?lang=bg&mode=prefix&q=к, 10",
        "GET /api/v1/search?lang=bg&mode=suffix&q=а, 10",
        "GET /api/v1/search?lang=bg&mode=contains&q=ниг, 10",
        "GET /api/v1/search?lang=bg&mode=fuzzy&q=кнга, 10",
        "GET /api/v1/search?lang=bg&mode=meaning&q=book, 10",
        "GET /api/v1/guess?lang=bg&lemma=фига, 10",
        "GET /api/v1/coin?lang=de&concept=newspaper+shelf, 10",
        "GET /api/v1/concordance?lang=bg&q=книга, 10",
        "POST /api/v1/text?lang=bg&brief=true, 120",
        "POST /api/v1/report?lang=bg, 120",
        "POST /api/v1/tags?lang=bg, 120",
        "POST /api/v1/lemmas?lang=bg, 120",
        "POST /api/v1/expand?top=5, 300",
        "POST /api/v1/expand?top=5&model=trigram, 300",
        "POST /api/v1/segment, 300"
    })
    void aRequestIsEndedAtItsBudgetAndIsAnsweredWithinIt(String request, int seconds) throws Exception {
        admission.use(Timings.ENDLESS);
        assertRefused(ask(request), 422, "time budget of " + seconds + " s");
        admission.use(Timings.SLOW);
        HttpResponse<String> begunAgain = ask(request);
        admission.use(Timings.QUICK);
        assertThat(begunAgain.statusCode()).as(begunAgain.body()).isEqualTo(200);
        assertThat(begunAgain.body()).isEqualTo(ask(request).body());
    }

    @ParameterizedTest
    @CsvSource({
        "SEARCH, GET /api/v1/search?lang=bg&mode=pattern&q=*и*и*",
        "SEARCH, GET /api/v1/lookup?word=RegalRegalRegal",
        "TEXT, POST /api/v1/text",
        "TEXT, POST /api/v1/lemmas",
        "LARGE, POST /api/v1/segment",
        "LARGE, POST /api/v1/expand?top=5",
        "LARGE, GET /api/v1/report?lang=bg&corpus=a"
    })
    void whileOthersHaveTheTurnsSlowRequestsAreRefusedAndQuickOnesAnswered(Workload workload, String request)
            throws Exception {
        Crowd crowd = Crowd.working(admission, workload);
        try (crowd) {
            admission.use(Timings.SLOW);
            assertRefused(ask(request), 503, "no turn");
            admission.use(Timings.QUICK);
            assertThat(ask(LOOKUP).statusCode()).isEqualTo(200);
            assertThat(ask("POST /api/v1/tags").statusCode()).isEqualTo(200);
        }
    }

    @ParameterizedTest
    @EnumSource
    void lookupsAreAnsweredWhenEveryPlaceIsTaken(Workload workload) throws Exception {
        Crowd crowd = Crowd.waiting(admission, workload);
        try (crowd) {
            assertThat(ask(LOOKUP).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aLargeDocumentIsWorkedOnAlone() throws Exception {
        Crowd crowd = Crowd.working(admission, Workload.LARGE);
        try (crowd) {
            assertRefused(SERVER.send("POST", "/api/v1/tokens", " ".repeat(1_000_001)), 503, "large texts");
        }
    }

    @Test
    void aBusyServerRefusesBeforeTheBodyIsSent() throws Exception {
        Crowd crowd = Crowd.waiting(admission, Workload.TEXT);
        try (crowd;
                RawClient client = new RawClient(SERVER.uri("/").getPort())) {
            client.send(RawClient.head("POST /api/v1/text", 100));
            assertThat(client.answerHead()).contains(" 503 ", "Retry-After");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POST /api/v1/text, 1000000",
        "POST /api/v1/report?lang=bg, 1000000",
        "POST /api/v1/tokens, 16000000",
        "POST /api/v1/tags, 16000000",
        "POST /api/v1/lemmas, 16000000",
        "POST /api/v1/expand, 4000000",
        "POST /api/v1/segment, 4000000",
        "PUT /api/v1/words?lang=bg, 524288",
        "PUT /api/v1/saved?lang=bg, 524288",
        "PATCH /api/v1/sources?lang=bg&id=a, 1024",
        "POST /api/v1/sources?lang=bg&name=a.tsv, 1073741824",
        "POST /api/v1/corpora?lang=bg&name=a.txt, 1073741824"
    })
    void aDeclaredLengthPastTheLimitIsRefusedBeforeTheBodyIsSent(String request, long most) throws Exception {
        try (RawClient client = new RawClient(SERVER.uri("/").getPort())) {
            client.send(RawClient.head(request, most + 1));
            assertThat(client.answerHead()).contains(" 413 ", "application/problem+json");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClientThatSendsItsWholeBodyFirstStillLearnsTheLimit(boolean inChunks) throws Exception {
        String body = "a".repeat(20_000_000);
        try (RawClient client = new RawClient(SERVER.uri("/").getPort())) {
            client.send(
                    inChunks
                            ? "POST /api/v1/text HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n"
                                    + Integer.toHexString(body.length()) + "\r\n" + body + "\r\n0\r\n\r\n"
                            : RawClient.head("POST /api/v1/text", body.length()) + body);
            client.stopSending();
            assertThat(client.rest()).contains(" 413 ", "larger than 1000000 bytes");
        }
    }

    @Test
    void jsonThatWouldFillTheHeapIsRefused() throws Exception {
        String body = "{\"text\":[" + "{},".repeat(1_000_000) + "{}]}";
        assertRefused(SERVER.send("POST", "/api/v1/segment", body), 400, "(200000)");
    }

    @ParameterizedTest
    @CsvSource({"13000, 500000 letters", "7000, 200000 distinct runs"})
    void aVocabularyThatWouldFillTheHeapIsRefused(int words, String limit) throws Exception {
        Random random = new Random(1);
        String text = Stream.generate(() -> new String(random.ints(40, 'a', 'z').toArray(), 0, 40))
                .limit(words)
                .collect(Collectors.joining(" "));
        assertRefused(SERVER.send("POST", "/api/v1/expand", Json.write(Map.of("text", text))), 400, limit);
    }

    @Test
    void theLongestWordAndSentenceFitInAnAddress() throws Exception {
        String letter = "\uD835\uDC00";
        String address = "/api/v1/lookup?lang=de&word=" + letter.repeat(256) + "&sentence=" + letter.repeat(1000);
        assertThat(SERVER.send("GET", address).statusCode()).isEqualTo(200);
    }

    @Test
    void theDescriptionStatesTheLimitOfEveryBodyThatIsHeld() throws Exception {
        JsonNode paths = SERVER.json("/api/v1/openapi.json").get("paths");
        for (String route : SERVER.routes()) {
            String[] halves = route.split(" ", -1);
            JsonNode body =
                    paths.get(halves[1]).get(halves[0].toLowerCase(Locale.ROOT)).path("requestBody");
            if (!body.isMissingNode()) {
                int most = Objects.requireNonNull(RouteLimits.of(HandlerType.findOrCreate(halves[0]), halves[1]))
                        .mostBytes();
                assertThat(body.path("description").asText())
                        .as(route)
                        .contains(most == 0 ? "1 GiB" : String.format(Locale.ROOT, "%,d bytes", most));
            }
        }
    }
}
