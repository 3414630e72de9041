package org.glossator.internal.http.routes;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.util.UrlEncoded;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A request's query parameters, read strictly: Javalin's own reader replaces or drops what it cannot decode. */
final class Query {
    private static final char REPLACEMENT = '\uFFFD';

    private final Map<String, String> values = new HashMap<>();

    Query(Context context) {
        String query = context.queryString();
        if (query == null) {
            return;
        }
        // Jetty has already put the replacement character in place of bad bytes that were sent unescaped.
        if (query.indexOf(REPLACEMENT) >= 0) {
            throw undecodable();
        }
        try {
            UrlEncoded.decodeUtf8To(query, 0, query.length(), values::putIfAbsent, false, false, false);
        } catch (IllegalArgumentException e) {
            throw undecodable();
        }
    }

    private static Problem undecodable() {
        return Problem.badCall("the query is not percent-encoded UTF-8");
    }

    String required(String name) {
        String value = values.get(name);
        if (value == null) {
            throw Problem.badCall("the parameter '" + name + "' is missing");
        }
        if (value.isBlank()) {
            throw Problem.badCall("the parameter '" + name + "' is empty");
        }
        return value;
    }

    @Nullable
    String optional(String name) {
        return values.get(name);
    }

    /** The language asked for, or null when it is to be detected. */
    @Nullable
    String language() {
        String language = values.getOrDefault("lang", "");
        return language.isEmpty() || language.equals("auto") ? null : language;
    }

    int limit(int byDefault, int most) {
        return count("limit", byDefault, most);
    }

    String orEmpty(String name) {
        return values.getOrDefault(name, "");
    }

    int count(String name, int byDefault, int most) {
        String value = values.get(name);
        if (value == null) {
            return byDefault;
        }
        int limit = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : 0;
        if (limit < 1 || limit > most) {
            throw Problem.badCall("the parameter '" + name + "' must be a whole number from 1 to " + most);
        }
        return limit;
    }

    boolean flag(String name) {
        return switch (values.getOrDefault(name, "false")) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Problem.badCall("the parameter '" + name + "' must be true or false");
        };
    }
}
