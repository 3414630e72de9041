package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.service.Lexicons;

/** The languages that can be added, and the adding of one. */
public record CatalogueRoutes(Lexicons lexicons) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(
                API + "/catalogue",
                context -> Replies.json(context, lexicons.offers().list()));
        routes.post(API + "/languages", this::add);
        routes.post(API + "/recipes/languages", this::addForRecipes);
    }

    private void addForRecipes(Context context) {
        SourceRoutes.accepted(context, lexicons.jobs().start(progress -> {
            lexicons.offers().reportingTo(progress).addForRecipes(status -> {});
            return null;
        }));
    }

    private void add(Context context) {
        Query query = new Query(context);
        String language = query.required("lang");
        String glosses = query.orEmpty("to").isEmpty() ? null : query.required("to");
        lexicons.offers().require(language, glosses);
        SourceRoutes.accepted(context, lexicons.jobs().start(progress -> {
            lexicons.offers().reportingTo(progress).add(language, glosses);
            return null;
        }));
    }
}
