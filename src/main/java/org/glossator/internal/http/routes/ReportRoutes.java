package org.glossator.internal.http.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Objects;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.report.Report;
import org.glossator.internal.features.report.ReportService;
import org.glossator.internal.features.report.ReportTable;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The unknown words of a text that is sent, or of a stored corpus. */
public record ReportRoutes(Application app) implements Routes {
    private static final int MOST_OF_CORPUS = 50_000;

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(API + "/report", this::ofText, Access.Route.READ_ONLY);
        routes.get(API + "/report", this::ofCorpus, Access.Route.PRIVATE);
    }

    private void ofText(Context context) {
        Query query = new Query(context);
        ReportTable table = table(query);
        int limit = query.limit(ReportService.DEFAULT_LIMIT, ReportService.DEFAULT_LIMIT);
        reply(
                context,
                table,
                app.queries(Origins.visibility(context))
                        .reports()
                        .ofText(query.language(), TextRoutes.body(context), limit));
    }

    private void ofCorpus(Context context) {
        Query query = new Query(context);
        ReportTable table = table(query);
        int limit = query.limit(ReportService.DEFAULT_LIMIT, MOST_OF_CORPUS);
        reply(
                context,
                table,
                app.queries(Origins.visibility(context))
                        .reports()
                        .ofCorpus(query.required("lang"), query.required("corpus"), limit));
    }

    /** Null for the whole report in JSON. */
    private static @Nullable ReportTable table(Query query) {
        String table = query.optional("table");
        String format = Objects.requireNonNullElse(query.optional("format"), table == null ? "json" : "tsv");
        if (format.equals("tsv")) {
            return table == null ? ReportTable.WORDS : ReportTable.named(table);
        }
        if (!format.equals("json") || table != null) {
            throw Problem.badCall("the parameter 'format' must be json or tsv, and tsv if there is a 'table'");
        }
        return null;
    }

    private static void reply(Context context, @Nullable ReportTable table, Report report) {
        if (table == null) {
            Replies.json(context, report);
        } else {
            context.contentType("text/tab-separated-values; charset=utf-8")
                    .result(table.of(report).getBytes(UTF_8));
        }
    }
}
