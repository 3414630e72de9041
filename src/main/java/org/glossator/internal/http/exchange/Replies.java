package org.glossator.internal.http.exchange;

import io.javalin.http.Context;
import org.glossator.internal.util.Json;

/** What all answers have in common. */
public final class Replies {
    private Replies() {}

    public static void json(Context context, Object result) {
        written(context, Json.bytes(result));
    }

    public static void written(Context context, byte[] json) {
        context.contentType("application/json").result(json);
    }
}
