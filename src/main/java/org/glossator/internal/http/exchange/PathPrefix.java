package org.glossator.internal.http.exchange;

import io.javalin.http.Context;
import org.glossator.internal.util.Problem;

/**
 * The path under which everything is served.
 *
 * @param path empty, or such as {@code /words}
 */
public record PathPrefix(String path) {
    public static final PathPrefix NONE = new PathPrefix("");

    /** The slashes at either end may be given or not. */
    public PathPrefix {
        String given = path;
        path = ("/" + given).replaceFirst("^//", "/").replaceFirst("/$", "");
        if (path.length() > 200 || !path.matches("(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*")) {
            throw Problem.badCall("--path-prefix takes a path of at most 200 ASCII letters, digits and - . _ ~,"
                    + " such as /words, not '" + given + "'");
        }
    }

    /** The request's path as the routes name it. */
    public static String without(Context context) {
        return context.path().substring(context.contextPath().length());
    }
}
