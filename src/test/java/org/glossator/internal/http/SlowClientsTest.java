package org.glossator.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.AbstractConnector;
import org.glossator.internal.app.Application;
import org.glossator.internal.app.Crowd;
import org.glossator.internal.app.Workload;
import org.glossator.internal.http.limits.Guards;
import org.glossator.internal.http.limits.SlowClients;
import org.glossator.internal.http.routes.Problems;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seconds pass only when a test says so. The timeout keeps a fault from hanging the build. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SlowClientsTest {
    private static final String TEXT = "POST /api/v1/text";
    private static final int LARGE = Guards.MOST_HELD_BYTES / 2 + 1;

    private final Semaphore begun = new Semaphore(0);
    private final Semaphore mayEnd = new Semaphore(0);
    private Application app;
    private Javalin javalin;
    private SlowClients watch;
    private AbstractConnector connector;
    private RawClient client;
    private EndPoint end;

    @BeforeEach
    void connect(@TempDir Path home) throws Exception {
        app = Application.forServer(Home.locate(home), Catalogue.standard(), line -> {});
        javalin = Javalin.create(config -> {
                    Problems.install(config, line -> {});
                    Guards.install(config, app.admission());
                    config.routes.post("/api/v1/text", context -> context.status(204));
                    config.routes.get("/small", context -> context.status(204));
                    config.routes.get("/large", context -> context.result(new byte[LARGE]));
                    config.routes.get("/greedy", context -> {
                        throw new OutOfMemoryError();
                    });
                    config.routes.get("/long", context -> {
                        begun.release();
                        mayEnd.acquire();
                    });
                })
                .start("127.0.0.1", 0);
        watch = javalin.jettyServer().server().getBean(SlowClients.class);
        watch.stop();
        connector = (AbstractConnector) javalin.jettyServer().server().getConnectors()[0];
        assertThat(connector.getIdleTimeout()).isEqualTo(SlowClients.PATIENCE * 1000L);
        connector.setIdleTimeout(0);
        client = new RawClient(javalin.port());
        await(() -> !connector.getConnectedEndPoints().isEmpty());
        end = connector.getConnectedEndPoints().iterator().next();
        await(end::isFillInterested);
    }

    @AfterEach
    void stop() throws IOException {
        client.close();
        javalin.stop();
        app.close();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(1);
        }
    }

    /** Sends a piece a second, for so many seconds or until dropped; gives the seconds that passed. */
    private int sendEachSecond(String piece, int seconds) throws Exception {
        int second = 0;
        for (; second < seconds && end.isOpen(); second++) {
            long before = end.getConnection().getBytesIn();
            client.send(piece);
            await(() -> end.getConnection().getBytesIn() >= before + piece.length() && end.isFillInterested());
            watch.pass(1);
        }
        return second;
    }

    private String answerTo(String request) throws IOException {
        try (RawClient other = new RawClient(javalin.port())) {
            other.send(RawClient.head(request, 0));
            return other.answerHead();
        }
    }

    @Test
    void anIdleConnectionIsDropped() throws Exception {
        assertThat(sendEachSecond("", 100)).isBetween(SlowClients.PATIENCE, SlowClients.PATIENCE + 2);
        assertThat(client.rest()).isEmpty();
    }

    @Test
    void trickledHeadersAreDropped() throws Exception {
        client.send("GET /small HTTP/1.1\r\nHost: localhost\r\nName: ");
        assertThat(sendEachSecond("a", 100)).isBetween(SlowClients.PATIENCE, SlowClients.PATIENCE + 3);
    }

    @Test
    void aTrickledBodyIsDroppedHoweverWellItBeganAndItsPlaceIsFreed() throws Exception {
        client.send(RawClient.head(TEXT, 1_000_000));
        sendEachSecond("a".repeat(400_000), 2);
        assertThat(sendEachSecond("a", 100)).isBetween(SlowClients.PATIENCE - 2, SlowClients.PATIENCE + 2);
        Crowd.waiting(app.admission(), Workload.TEXT).close();
    }

    @Test
    void aBodyThatStopsIsToldSo() throws Exception {
        client.send(RawClient.head(TEXT, 100) + "a");
        await(() -> end.getConnection().getMessagesIn() == 1 && end.isFillInterested());
        end.setIdleTimeout(50);
        assertThat(client.answerHead()).contains(" 408 ", "application/problem+json");
    }

    @Test
    void aBodyAtTheLeastRateMayTakeAsLongAsItLikes() throws Exception {
        String piece = "a".repeat(SlowClients.BYTES_A_SECOND);
        client.send(RawClient.head(TEXT, 100L * piece.length() + 1));
        assertThat(sendEachSecond(piece, 100)).isEqualTo(100);
        client.send("a");
        assertThat(client.answerHead()).contains(" 204 ");
    }

    @Test
    void aConnectionThatIsUsedNowAndThenIsKept() throws Exception {
        for (int round = 0; round < 3; round++) {
            sendEachSecond("", SlowClients.PATIENCE - 1);
            client.send(RawClient.head("GET /small", 0));
            assertThat(client.answerHead()).contains(" 204 ");
        }
    }

    @Test
    void theServersOwnWorkIsNotChargedToTheClient() throws Exception {
        client.send(RawClient.head("GET /long", 0));
        begun.acquire();
        for (int second = 0; second < 100; second++) {
            watch.pass(1);
        }
        mayEnd.release();
        assertThat(client.answerHead()).contains(" 200 ");
    }

    @Test
    void aRequestThatRunsOutOfMemoryIsRefusedLikeAnyOther() throws IOException {
        assertThat(answerTo("GET /greedy")).contains(" 422 ", "application/problem+json");
    }

    @Test
    void anAnswerThatIsNotReadHoldsBoundedMemoryUntilItsClientIsDropped() throws Exception {
        client.send(RawClient.head("GET /large", 0));
        assertThat(client.answerHead()).contains(" 200 ");
        assertThat(answerTo("GET /large")).contains(" 503 ", "Retry-After");
        assertThat(answerTo("GET /small")).contains(" 204 ");
        await(() -> {
            watch.pass(SlowClients.CROWDED_SECOND);
            return !end.isOpen();
        });
        String later = answerTo("GET /large");
        while (later.contains(" 503 ")) {
            later = answerTo("GET /large");
        }
        assertThat(later).contains(" 200 ");
    }
}
