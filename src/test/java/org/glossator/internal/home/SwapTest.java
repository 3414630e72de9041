package org.glossator.internal.home;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.RecipeFixtures;
import org.glossator.internal.http.WebServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A server under 64 connections, while all that it reads from is replaced by itself and by others. */
@Timeout(300)
class SwapTest {
    @RegisterExtension
    static final Workshop WORKSHOP = new Workshop();

    private static final int CONNECTIONS = 64;
    private static final int ROUNDS = 2;

    /** Each question, and what every state of the home answers. They reach recipes, corpora and other languages. */
    private static final List<Map.Entry<String, String>> QUESTIONS = List.of(
            Map.entry("lookup?lang=sv&word=boken", "\"book\""),
            Map.entry("lookup?lang=sv&word=huste", "\"house\""),
            Map.entry("lookup?lang=sv&word=fj%C3%A4llet", "\"mountain\""),
            Map.entry("lookup?lang=sv&word=ziekenhuis", "\"analyses\""),
            Map.entry("lookup?lang=nb&word=sykhus", "\"hospital\""),
            Map.entry("lookup?word=ziekenhuis", "\"hospital\""),
            Map.entry("search?lang=sv&mode=fuzzy&q=bokne", "\"boken\""),
            Map.entry("concordance?lang=sv&q=huset", "letter.txt"));

    private final AtomicBoolean isOver = new AtomicBoolean();
    private final AtomicInteger answered = new AtomicInteger();
    private final Set<String> errors = ConcurrentHashMap.newKeySet();

    @Test
    void lookupsGoOnWithoutOneError() throws Exception {
        Path home = WORKSHOP.home();
        Map<String, Path> neighbours = RecipeFixtures.write(WORKSHOP.inputs());
        try (Application app = WORKSHOP.open(home)) {
            neighbours.forEach((language, file) -> app.sources().importFile(file, language, null, null, false));
        }
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        try (Application served = WORKSHOP.serve(home);
                WebServer server = WebServer.start(served, "127.0.0.1", 0, errors::add)) {
            List<Future<?>> asking = new ArrayList<>();
            for (int i = 0; i < CONNECTIONS; i++) {
                int first = i;
                asking.add(clients.submit(() -> ask(server.address(), first)));
            }
            for (int round = 0; round < ROUNDS; round++) {
                swap(served, served, "own" + round);
                try (Application other = WORKSHOP.open(home)) {
                    swap(other, served, "other" + round);
                }
            }
            isOver.set(true);
            for (Future<?> client : asking) {
                client.get();
            }
        } finally {
            isOver.set(true);
            clients.shutdown();
        }
        assertThat(errors).isEmpty();
    }

    private void swap(Application writer, Application served, String meaning) throws Exception {
        Path more = Files.writeString(WORKSHOP.inputs().resolve("more.tsv"), "hus\t" + meaning + "\n");
        writer.sources().importFile(more, "nl", null, null, false);
        Change.CORPUS.make(writer, WORKSHOP.inputs());
        Change.WORD.make(writer, WORKSHOP.inputs());
        Change.IMPORT.make(writer, WORKSHOP.inputs());
        writer.recipes().learn();
        Homes.await(() -> Homes.meanings(served, "hus").contains(meaning));
        int before = answered.get();
        Homes.await(() -> answered.get() > before + 2 * CONNECTIONS || !errors.isEmpty());
    }

    /** One connection, kept open. */
    private void ask(URI server, int first) {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .executor(Runnable::run)
                .build();
        try {
            for (int turn = first; !isOver.get(); turn++) {
                Map.Entry<String, String> question = QUESTIONS.get(turn % QUESTIONS.size());
                HttpResponse<String> reply = client.send(
                        HttpRequest.newBuilder(server.resolve("/api/v1/" + question.getKey()))
                                .build(),
                        HttpResponse.BodyHandlers.ofString(UTF_8));
                if (reply.statusCode() != 200 || !reply.body().contains(question.getValue())) {
                    errors.add(question.getKey() + ": " + reply.body());
                }
                answered.incrementAndGet();
                // Leaves the builds some of the processor.
                Thread.sleep(40);
            }
        } catch (IOException | InterruptedException e) {
            errors.add(e.toString());
        }
    }
}
