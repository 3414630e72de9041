package org.glossator.internal.http.security;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.http.exchange.PathPrefix;
import org.glossator.internal.languages.Visibility;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** Which other sites may read answers in a browser (CORS), and which answers. */
public final class Origins {
    private static final String ANY = "*";
    private static final Map<String, Integer> DEFAULT_PORTS = Map.of("http", 80, "https", 443);

    /** A route stays closed until it is named here. */
    private static final Set<String> PUBLIC_ROUTES = Set.of(
            "GET /api/v1/at",
            "GET /api/v1/lookup",
            "GET /api/v1/search",
            "GET /api/v1/suggest",
            "GET /api/v1/languages",
            "POST /api/v1/text");

    private final Set<String> allowed;

    /** @param origins each such as {@code https://example.org}, or {@code *} for every site */
    public Origins(List<String> origins) {
        allowed = origins.stream().map(Origins::asBrowsersSend).collect(Collectors.toUnmodifiableSet());
    }

    private static String asBrowsersSend(String origin) {
        if (origin.equals(ANY)) {
            return origin;
        }
        try {
            URI uri = new URI(Letters.lower(origin));
            Integer usualPort = uri.isAbsolute() ? DEFAULT_PORTS.get(uri.getScheme()) : null;
            String bare = uri.getScheme() + "://" + uri.getHost();
            String whole = uri.getPort() < 0 ? bare : bare + ":" + uri.getPort();
            if (usualPort == null || !List.of(whole, whole + "/").contains(uri.toString())) {
                throw notAnOrigin(origin);
            }
            return uri.getPort() == usualPort ? bare : whole;
        } catch (URISyntaxException e) {
            throw notAnOrigin(origin);
        }
    }

    private static Problem notAnOrigin(String origin) {
        return Problem.badCall("--allow-origin takes http or https, an ASCII host and perhaps a port,"
                + " such as https://example.org, not '" + origin + "'");
    }

    void install(RoutesConfig routes) {
        routes.before(this::grant);
    }

    /** A page of another origin gets the public view. Following a link here shares nothing, and so gets the private. */
    public static Visibility visibility(Context context) {
        return context.header("Origin") != null && !Access.isOwnOrigin(context)
                ? Visibility.PUBLIC
                : Visibility.PRIVATE;
    }

    private void grant(Context context) {
        String asked = context.header("Access-Control-Request-Method");
        boolean preflight = asked != null && context.method().name().equals("OPTIONS");
        String method = asked != null && preflight ? asked : context.method().name();
        if (allowed.isEmpty() || !PUBLIC_ROUTES.contains(method + " " + PathPrefix.without(context))) {
            return;
        }
        context.res().addHeader("Vary", "Origin");
        String origin = context.header("Origin");
        if (origin == null || !(allowed.contains(origin) || allowed.contains(ANY))) {
            return;
        }
        context.header("Access-Control-Allow-Origin", allowed.contains(ANY) ? ANY : origin);
        if (preflight) {
            context.header("Access-Control-Allow-Methods", method);
            context.header("Access-Control-Allow-Headers", "Content-Type");
            // Chromium may ask this before a public site reaches a server on the user's own network.
            context.header("Access-Control-Allow-Private-Network", "true");
            context.header("Access-Control-Max-Age", "600");
            context.status(HttpStatus.NO_CONTENT).skipRemainingHandlers();
        }
    }
}
