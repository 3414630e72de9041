package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.guessing.GuessingService;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;

/** Guessing how a lemma inflects. */
public record GuessRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/guess", this::guess);
    }

    private void guess(Context context) {
        Query query = new Query(context);
        String name = query.orEmpty("pos");
        Pos pos = name.isEmpty() || name.equals("_") ? null : Pos.parse(name);
        Features features = Features.parse(query.orEmpty("features"));
        int top = query.count("top", GuessingService.DEFAULT_TOP, GuessingService.MOST_PARADIGMS);
        Replies.json(
                context,
                app.queries(Origins.visibility(context))
                        .guessing()
                        .guess(query.required("lang"), query.required("lemma"), pos, features, top));
    }
}
