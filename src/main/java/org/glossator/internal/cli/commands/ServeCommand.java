package org.glossator.internal.cli.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.StopSignal;
import org.glossator.internal.dict.DictServer;
import org.glossator.internal.http.WebServer;
import org.glossator.internal.http.exchange.PathPrefix;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "serve", description = "Serve the search page and the API. An empty home gets bg, ru, de and en.")
final class ServeCommand implements Runnable {
    private static final int MAX_PORT = 65_535;
    private static final int LONGEST_DELAY = 600;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration TO_CLOSE = Duration.ofSeconds(5);

    @ParentCommand
    private Invocation main;

    @Option(names = "--port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}; 0 takes any free port.")
    private int port = 8080;

    @Option(names = "--dict-port", paramLabel = "N", description = "Also serve DICT, whose usual port is 2628.")
    private @Nullable Integer dictPort;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "What a client must send to change anything; off loopback, none can without it. "
                    + "Default: GLOSSATOR_TOKEN.")
    private @Nullable String token;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Another name under which the server takes changes, given a token. May be repeated.")
    private List<String> otherNames = new ArrayList<>();

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "A site whose pages may look words up, such as https://example.org, or * for all. "
                    + "May be repeated.")
    private List<String> origins = new ArrayList<>();

    @Option(names = "--read-only", description = "Take no changes and write nothing, as for a copy of a home.")
    private boolean readOnly;

    @Option(names = "--path-prefix", paramLabel = "PATH", description = "Serve everything under PATH, such as /words.")
    private String prefix = "";

    @Option(
            names = "--stop-delay",
            paramLabel = "SECONDS",
            description = "When told to stop, go on answering this long while /ready fails. Default: ${DEFAULT-VALUE}.")
    private int stopDelay;

    @Override
    public void run() {
        checkRange("--port", port, MAX_PORT);
        checkRange("--dict-port", dictPort, MAX_PORT);
        checkRange("--stop-delay", stopDelay, LONGEST_DELAY);
        if (dictPort != null && dictPort == port && port != 0) {
            throw Problem.badCall("--port and --dict-port are both " + port);
        }
        if (host.isBlank()) {
            throw Problem.badCall("--host is empty");
        }
        String inherited = System.getenv().getOrDefault("GLOSSATOR_TOKEN", "");
        Access access = Access.of(host, otherNames, token != null || inherited.isEmpty() ? token : inherited)
                .sharedWith(new Origins(origins))
                .readOnly(readOnly);
        PathPrefix path = new PathPrefix(prefix);
        try (StopSignal stop = new StopSignal(PATIENCE.plusSeconds(stopDelay).plus(TO_CLOSE));
                Application app = Application.forServer(
                        readOnly ? main.home().readOnly() : main.home(), Catalogue.standard(), main::report);
                DictServer dict = dictPort == null ? null : new DictServer(app, host, dictPort, main::warn);
                WebServer server = WebServer.start(app, host, port, path, access, main::warn)) {
            if (access.isOff() && !readOnly) {
                main.warn("others can reach this server, so it takes no changes; --token turns them on");
            }
            main.out.println("Glossator is at " + server.address());
            if (dict != null) {
                dict.start();
                main.out.println("DICT is on port " + dict.port());
            }
            main.out.flush();
            stop.await();
            finish(server, dict);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void finish(WebServer server, @Nullable DictServer dict) throws InterruptedException {
        server.announceStop();
        main.err.println("Stopping once the requests in flight are answered");
        Thread.sleep(Duration.ofSeconds(stopDelay).toMillis());
        long start = System.nanoTime();
        if (dict != null) {
            dict.stopReading();
        }
        if (!server.finish(PATIENCE)
                || (dict != null && !dict.finish(PATIENCE.minusNanos(System.nanoTime() - start)))) {
            main.warn(
                    "some requests were still unanswered after " + PATIENCE.toSeconds() + " seconds, and were cut off");
        }
    }

    private static void checkRange(String option, @Nullable Integer number, int most) {
        if (number != null && (number < 0 || number > most)) {
            throw Problem.badCall(option + " must be from 0 to " + most + ", not " + number);
        }
    }
}
