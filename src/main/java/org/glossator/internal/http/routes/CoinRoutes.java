package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.recipes.coining.CoiningService;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Origins;

/** Coining compounds for an English concept. */
public record CoinRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/coin", this::coin);
    }

    private void coin(Context context) {
        Query query = new Query(context);
        int top = query.count("top", CoiningService.DEFAULT_TOP, CoiningService.MOST_CANDIDATES);
        Replies.json(
                context,
                app.queries(Origins.visibility(context))
                        .coining()
                        .coin(query.required("lang"), query.required("concept"), top));
    }
}
