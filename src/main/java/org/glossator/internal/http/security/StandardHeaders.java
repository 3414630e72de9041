package org.glossator.internal.http.security;

import java.util.List;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.glossator.internal.http.exchange.Caching;

/** Gives every response its headers before any route runs, so that redirects and refusals have them too. */
public final class StandardHeaders extends Handler.Wrapper {
    /** The page runs its own scripts and styles only, so a dictionary's text could do nothing even as markup. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            // The page talks to AnkiConnect on the reader's own machine, at a port of their choice.
            + "connect-src 'self' http://127.0.0.1:* http://localhost:*; "
            + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private static final List<HttpField> FIELDS = List.of(
            new PreEncodedHttpField("Content-Security-Policy", POLICY),
            new PreEncodedHttpField("X-Content-Type-Options", "nosniff"),
            new PreEncodedHttpField("Referrer-Policy", "no-referrer"),
            new PreEncodedHttpField("Cache-Control", Caching.ANSWER),
            new PreEncodedHttpField("Vary", "Accept-Encoding"));

    public static void putInto(Response response) {
        FIELDS.forEach(response.getHeaders()::put);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        putInto(response);
        return super.handle(request, response, callback);
    }
}
