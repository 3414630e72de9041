package org.glossator.internal.http.limits;

import static org.glossator.internal.http.exchange.Routes.API;

import io.javalin.http.HandlerType;
import org.glossator.internal.app.Workload;
import org.jspecify.annotations.Nullable;

/**
 * What a route may ask of the server.
 *
 * @param mostBytes the largest body that is read before the route runs; 0 if it has none, or streams it to disk
 */
public record RouteLimits(Workload workload, int mostBytes) {
    private static final RouteLimits TEXT = new RouteLimits(Workload.TEXT, 1_000_000);
    private static final RouteLimits DOCUMENT = new RouteLimits(Workload.TEXT, 16_000_000);
    private static final RouteLimits LEARNING = new RouteLimits(Workload.LARGE, 4_000_000);
    private static final RouteLimits CORPUS_REPORT = new RouteLimits(Workload.LARGE, 0);
    private static final RouteLimits DOWNLOAD = new RouteLimits(Workload.DOWNLOAD, 0);
    private static final RouteLimits WORD = new RouteLimits(Workload.CHANGE, 512 * 1024);
    private static final RouteLimits SETTING = new RouteLimits(Workload.CHANGE, 1024);
    private static final RouteLimits CHANGE = new RouteLimits(Workload.CHANGE, 0);

    private static final int SMALL_BODY = 20_000;
    private static final int LARGE_BODY = 1_000_000;

    /** Null for a route that only reads and is mostly quick, as a lookup is. */
    public static @Nullable RouteLimits of(HandlerType method, String route) {
        if (method.equals(HandlerType.GET) || method.equals(HandlerType.HEAD) || method.equals(HandlerType.OPTIONS)) {
            return switch (route) {
                case API + "/report" -> CORPUS_REPORT;
                case API + "/recipes/export" -> DOWNLOAD;
                default -> null;
            };
        }
        return switch (route) {
            case API + "/text", API + "/occurrences", API + "/report" -> TEXT;
            case API + "/tokens", API + "/tags", API + "/lemmas" -> DOCUMENT;
            case API + "/expand", API + "/segment" -> LEARNING;
            case API + "/words" -> method.equals(HandlerType.PUT) ? WORD : CHANGE;
            case API + "/saved" -> method.equals(HandlerType.DELETE) ? CHANGE : WORD;
            case API + "/sources" -> method.equals(HandlerType.PATCH) ? SETTING : CHANGE;
            default -> CHANGE;
        };
    }

    /** A short text need not queue behind long ones. */
    boolean mayBeQuick(int bodyBytes) {
        return workload == Workload.TEXT && bodyBytes <= SMALL_BODY;
    }

    /** A document takes many times its size in memory, so a large one is worked on alone. */
    Workload turn(int bodyBytes) {
        return bodyBytes > LARGE_BODY ? Workload.LARGE : workload;
    }
}
