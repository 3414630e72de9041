package org.glossator.internal.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.staticfiles.Location;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.glossator.internal.model.Problem;
import org.glossator.internal.service.Lexicons;

/** The page and the API on one port. */
public final class WebServer implements AutoCloseable {
    private final Javalin javalin;
    private final String host;

    private WebServer(Javalin javalin, String host) {
        this.javalin = javalin;
        this.host = host;
    }

    private static List<Routes> routeGroups(Lexicons lexicons) {
        return List.of(
                new StatusRoutes(lexicons),
                new CatalogueRoutes(lexicons),
                new WordRoutes(lexicons),
                new TextRoutes(lexicons),
                new StageRoutes(lexicons),
                new PopupRoutes(lexicons),
                new OpenSearchRoutes(lexicons),
                new RecipeRoutes(lexicons),
                new ReportRoutes(lexicons),
                new SourceRoutes(lexicons),
                new CorpusRoutes(lexicons),
                new ExpansionRoutes(),
                new SegmentRoutes(),
                new GuessRoutes(lexicons),
                new CoinRoutes(lexicons),
                new OwnWordRoutes(lexicons));
    }

    /**
     * Starts listening, and has the lexicons start serving. Port 0 takes any free one.
     *
     * @param log is told of faults that are the server's own
     */
    public static WebServer start(Lexicons lexicons, String host, int port, Consumer<String> log) {
        return start(lexicons, host, port, Access.of(host, List.of(), null), log);
    }

    public static WebServer start(Lexicons lexicons, String host, int port, Access access, Consumer<String> log) {
        CountDownLatch serving = new CountDownLatch(1);
        Javalin javalin = Javalin.create(config -> {
            configure(config);
            Problems.install(config, log);
            Guards.install(config, lexicons.admission());
            access.install(config.routes);
            routeGroups(lexicons).forEach(group -> group.addTo(config.routes));
            // Nothing is downloaded until the port is ours, and no request is answered until serving has begun.
            config.routes.before(context -> serving.await());
        });
        try {
            javalin.start(host, port);
        } catch (RuntimeException e) {
            javalin.stop();
            throw Problem.failure(
                    "cannot listen on port " + port + " of " + host + ": "
                            + rootCause(e).getMessage() + "; choose another with --port or --host",
                    e);
        }
        try {
            lexicons.startServing();
        } catch (RuntimeException e) {
            javalin.stop();
            throw e;
        } finally {
            serving.countDown();
        }
        return new WebServer(javalin, host);
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.routes.before(context -> Replies.HEADERS.forEach(context::header));
        config.staticFiles.add(files -> {
            files.directory = "/web";
            files.location = Location.CLASSPATH;
            files.headers = Replies.HEADERS;
        });
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    public URI address() {
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        return URI.create("http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + javalin.port() + "/");
    }

    /** Every route, as {@code GET /health}. */
    List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
                .toList();
    }

    /** Waits until the server is closed. */
    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
