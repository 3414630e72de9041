package org.glossator.internal.http;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.staticfiles.Location;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Server;
import org.glossator.internal.http.exchange.Caching;
import org.glossator.internal.http.exchange.PathPrefix;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.limits.Draining;
import org.glossator.internal.http.limits.Guards;
import org.glossator.internal.http.routes.CatalogueRoutes;
import org.glossator.internal.http.routes.CoinRoutes;
import org.glossator.internal.http.routes.CorpusRoutes;
import org.glossator.internal.http.routes.ExpansionRoutes;
import org.glossator.internal.http.routes.GuessRoutes;
import org.glossator.internal.http.routes.Metrics;
import org.glossator.internal.http.routes.OpenSearchRoutes;
import org.glossator.internal.http.routes.OwnWordRoutes;
import org.glossator.internal.http.routes.PopupRoutes;
import org.glossator.internal.http.routes.Problems;
import org.glossator.internal.http.routes.Readiness;
import org.glossator.internal.http.routes.RecipeRoutes;
import org.glossator.internal.http.routes.ReportRoutes;
import org.glossator.internal.http.routes.SegmentRoutes;
import org.glossator.internal.http.routes.SourceRoutes;
import org.glossator.internal.http.routes.StageRoutes;
import org.glossator.internal.http.routes.StatusRoutes;
import org.glossator.internal.http.routes.TextRoutes;
import org.glossator.internal.http.routes.WordRoutes;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.http.security.StandardHeaders;
import org.glossator.internal.service.Lexicons;
import org.glossator.internal.util.Problem;

/** The page and the API on one port. */
public final class WebServer implements AutoCloseable {
    private final Javalin javalin;
    private final String host;
    private final PathPrefix prefix;
    private final Readiness readiness;
    private final CountDownLatch serving = new CountDownLatch(1);

    private WebServer(Lexicons lexicons, String host, PathPrefix prefix, Access access, Consumer<String> log) {
        this.host = host;
        this.prefix = prefix;
        readiness = new Readiness(lexicons::languages);
        Metrics metrics = new Metrics(lexicons, () -> Draining.inFlight(jetty()));
        javalin = Javalin.create(config -> {
            configure(config, prefix);
            Problems.install(config, log);
            Guards.install(config, lexicons.admission());
            access.install(config.routes);
            new StatusRoutes(lexicons, readiness).addTo(config.routes);
            metrics.addTo(config.routes);
            config.requestLogger.http(metrics::count);
            routeGroups(lexicons).forEach(group -> group.addTo(config.routes));
            // Nothing is downloaded until the port is ours, and no request is answered until serving has begun.
            config.routes.before(context -> serving.await());
        });
    }

    private static List<Routes> routeGroups(Lexicons lexicons) {
        return List.of(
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
    public static WebServer start(
            Lexicons lexicons, String host, int port, PathPrefix prefix, Access access, Consumer<String> log) {
        WebServer server = new WebServer(lexicons, host, prefix, access, log);
        server.listen(lexicons, port);
        return server;
    }

    public static WebServer start(Lexicons lexicons, String host, int port, Consumer<String> log) {
        return start(lexicons, host, port, Access.of(host, List.of(), null), log);
    }

    public static WebServer start(Lexicons lexicons, String host, int port, Access access, Consumer<String> log) {
        return start(lexicons, host, port, PathPrefix.NONE, access, log);
    }

    private void listen(Lexicons lexicons, int port) {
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
    }

    private static void configure(JavalinConfig config, PathPrefix prefix) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.router.contextPath = prefix.path().isEmpty() ? "/" : prefix.path();
        config.jetty.modifyServer(server -> server.insertHandler(new StandardHeaders()));
        config.routes.after(Caching::validate);
        config.staticFiles.add(files -> {
            files.directory = "/web";
            files.location = Location.CLASSPATH;
            files.headers = Map.of("Cache-Control", Caching.FILE);
        });
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    public URI address() {
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        String name = bareIpv6 ? "[" + host + "]" : host;
        return URI.create("http://" + name + ":" + javalin.port() + prefix.path() + "/");
    }

    /** Every route, as {@code GET /health}. */
    List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .map(endpoint -> endpoint.method.name() + " " + endpoint.path)
                .toList();
    }

    private Server jetty() {
        return javalin.jettyServer().server();
    }

    /** Has {@code /ready} fail from now on, while everything else is still answered. */
    public void announceStop() {
        readiness.stop();
    }

    /** Takes no more connections, and waits for the requests in flight. False if some are still unanswered. */
    public boolean finish(Duration patience) throws InterruptedException {
        announceStop();
        return Draining.finish(jetty(), patience);
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
