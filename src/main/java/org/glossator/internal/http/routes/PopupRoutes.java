package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.lookup.Lookup;
import org.glossator.internal.util.Problem;

/** The page that other programs put in a frame. People read its errors, so they are pages too. */
public record PopupRoutes(Application app) implements Routes {
    /** No frame-ancestors at all: even * would shut out programs whose own pages have a scheme of their own. */
    private static final String POLICY = "default-src 'none'; style-src 'self'; base-uri 'none'; form-action 'none'";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/popup", this::popup);
    }

    private void popup(Context context) {
        context.header("Content-Security-Policy", POLICY).contentType("text/html; charset=utf-8");
        try {
            Query query = new Query(context);
            Lookup lookup = app.queries(Origins.visibility(context))
                    .lookups()
                    .lookup(query.language(), query.required("q"), query.optional("sentence"), false);
            context.result(PopupPage.of(lookup));
        } catch (Problem problem) {
            context.status(Problems.status(problem.type()))
                    .result(PopupPage.refusal(problem.getMessage(), problem.type() == Problem.Type.NOT_READY));
        }
    }
}
