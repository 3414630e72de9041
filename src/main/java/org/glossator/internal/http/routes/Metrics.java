package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmThreadsMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Caching;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.languages.LanguageStatus;

/** Figures for Prometheus. A label is a declared route, a status or one of the home's languages, never a client's text. */
public final class Metrics implements Routes {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Application app;
    private final Histogram requests = Histogram.builder()
            .name("glossator_http_request_duration_seconds")
            .help("The time taken to answer requests")
            .labelNames("route", "status")
            .classicOnly()
            .classicUpperBounds(0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10)
            .withoutExemplars()
            .register(registry);

    public Metrics(Application app, IntSupplier inFlight) {
        this.app = app;
        GaugeWithCallback.builder()
                .name("glossator_http_requests_in_flight")
                .help("Requests that are being answered, this one included")
                .callback(gauge -> gauge.call(inFlight.getAsInt()))
                .register(registry);
        ofEachLanguage("ready", "1 if the language answers", status -> status.ready() ? 1 : 0);
        ofEachLanguage("lexemes", "Words in the language's index", status -> (double) status.lexemes());
        ofEachLanguage("forms", "Forms in the language's index", status -> (double) status.forms());
        JvmMemoryMetrics.builder().register(registry);
        JvmGarbageCollectorMetrics.builder().register(registry);
        JvmThreadsMetrics.builder().register(registry);
        ProcessMetrics.builder().register(registry);
    }

    private void ofEachLanguage(String name, String help, ToDoubleFunction<LanguageStatus> figure) {
        GaugeWithCallback.builder()
                .name("glossator_language_" + name)
                .help(help)
                .labelNames("language")
                .callback(gauge -> app.languages()
                        .statuses()
                        .forEach(each -> gauge.call(figure.applyAsDouble(each), each.language())))
                .register(registry);
    }

    public void count(Context context, float milliseconds) {
        Endpoint endpoint = context.endpoints().matchedHttpEndpoint();
        String route = endpoint == null ? "other" : endpoint.method.name() + " " + endpoint.path;
        requests.labelValues(route, Integer.toString(context.statusCode())).observe(milliseconds / 1000.0);
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/metrics", this::scrape);
    }

    private void scrape(Context context) throws IOException {
        PrometheusTextFormatWriter writer = PrometheusTextFormatWriter.create();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        writer.write(text, registry.scrape());
        Caching.forbid(context).contentType(writer.getContentType()).result(text.toByteArray());
    }
}
