package org.glossator.internal.http;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import org.glossator.internal.service.Json;

/** What all answers have in common. */
final class Replies {
    private Replies() {}

    static byte[] bytes(Object result) {
        return Json.write(result).getBytes(StandardCharsets.UTF_8);
    }

    static void json(Context context, Object result) {
        context.contentType("application/json").result(bytes(result));
    }
}
