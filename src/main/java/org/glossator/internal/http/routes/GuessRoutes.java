package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.service.Guessing;
import org.glossator.internal.service.Lexicons;

/** Guessing how a lemma inflects. */
public record GuessRoutes(Lexicons lexicons) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/guess", this::guess);
    }

    private void guess(Context context) {
        Query query = new Query(context);
        String name = query.orEmpty("pos");
        Pos pos = name.isEmpty() || name.equals("_") ? null : Pos.parse(name);
        Features features = Features.parse(query.orEmpty("features"));
        int top = query.count("top", Guessing.DEFAULT_TOP, Guessing.MOST_PARADIGMS);
        Replies.json(
                context,
                lexicons.guessing().guess(query.required("lang"), query.required("lemma"), pos, features, top));
    }
}
