package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Access;

/** The user's leave for browser extensions to save words. A paired extension cannot call these. */
public record PairingRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/pairings", this::list, Access.Route.PRIVATE);
        routes.put(API + "/pairings", this::add);
        routes.delete(API + "/pairings", this::remove);
    }

    private void list(Context context) {
        Replies.json(context, Map.of("pairings", app.pairings().list()));
    }

    private void add(Context context) {
        Query query = new Query(context);
        Replies.json(context, app.pairings().add(query.required("id"), query.required("name")));
    }

    private void remove(Context context) {
        String id = new Query(context).required("id");
        app.pairings().remove(id);
        Replies.json(context, Map.of("removed", id));
    }
}
