package org.glossator.internal.http;

import io.javalin.http.Context;
import org.glossator.internal.service.Json;

/** What all answers have in common. */
final class Replies {
    private Replies() {}

    static void json(Context context, Object result) {
        written(context, Json.bytes(result));
    }

    static void written(Context context, byte[] json) {
        context.contentType("application/json").result(json);
    }
}
