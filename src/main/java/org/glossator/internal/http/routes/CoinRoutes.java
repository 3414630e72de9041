package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.service.Coining;
import org.glossator.internal.service.Lexicons;

/** Coining compounds for an English concept. */
public record CoinRoutes(Lexicons lexicons) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/coin", this::coin);
    }

    private void coin(Context context) {
        Query query = new Query(context);
        int top = query.count("top", Coining.DEFAULT_TOP, Coining.MOST_CANDIDATES);
        Replies.json(context, lexicons.coining().coin(query.required("lang"), query.required("concept"), top));
    }
}
