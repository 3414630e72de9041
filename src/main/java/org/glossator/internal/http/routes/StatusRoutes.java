package org.glossator.internal.http.routes;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Caching;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;

/** What the server says of itself: that it is up and ready, what it holds and how it is called. */
public record StatusRoutes(Application app, Readiness readiness) implements Routes {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/health", context -> Replies.json(Caching.forbid(context), Map.of("status", "up")));
        routes.get("/ready", this::ready);
        // Javalin would answer HEAD with 200 and never ask.
        routes.head("/ready", this::ready);
        routes.get(
                API + "/languages",
                context -> Replies.json(context, app.languages().statuses()));
        routes.get(API + "/openapi.json", StatusRoutes::describe);
    }

    private void ready(Context context) {
        Caching.forbid(context);
        readiness.require();
        Replies.json(context, Map.of("status", "ready"));
    }

    private static void describe(Context context) throws IOException {
        try (InputStream file = StatusRoutes.class.getResourceAsStream("/openapi.json")) {
            ObjectNode description = MAPPER.readValue(file, ObjectNode.class);
            String prefix = context.contextPath();
            description.putArray("servers").addObject().put("url", prefix.isEmpty() ? "/" : prefix);
            context.contentType("application/json")
                    .result(MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(description));
        }
    }
}
