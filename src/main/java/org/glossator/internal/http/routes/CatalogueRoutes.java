package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;

/** The languages that can be added, and the adding of one. */
public record CatalogueRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(
                API + "/catalogue",
                context -> Replies.json(context, app.catalogue().list()));
        routes.post(API + "/languages", this::add);
        routes.post(API + "/recipes/languages", this::addForRecipes);
    }

    private void addForRecipes(Context context) {
        SourceRoutes.accepted(context, app.jobs().start(progress -> {
            app.catalogue().reportingTo(progress).addForRecipes(status -> {});
            return null;
        }));
    }

    private void add(Context context) {
        Query query = new Query(context);
        String language = query.required("lang");
        String glosses = query.orEmpty("to").isEmpty() ? null : query.required("to");
        app.catalogue().require(language, glosses);
        SourceRoutes.accepted(context, app.jobs().start(progress -> {
            app.catalogue().reportingTo(progress).add(language, glosses);
            return null;
        }));
    }
}
