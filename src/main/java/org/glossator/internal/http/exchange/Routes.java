package org.glossator.internal.http.exchange;

import io.javalin.config.RoutesConfig;

/** A group of routes that belong together. Each is listed in {@code WebServer} and described in openapi.json. */
public interface Routes {
    String API = "/api/v1";

    void addTo(RoutesConfig routes);
}
