package org.glossator.internal.http.limits;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import org.glossator.internal.util.Problem;

/** Reads a request's body up to the limit of its {@link RouteLimits}, whether or not it declares its length. */
public final class Bodies {
    private static final String KEY = Bodies.class.getName();
    private static final int CHUNK = 16 * 1024;

    private Bodies() {}

    /** The body, which was received before the route began. */
    public static byte[] of(Context context) {
        return Objects.requireNonNull(context.<byte[]>attribute(KEY), "the route's demand has no body");
    }

    static void checkDeclared(Context context, int mostBytes) {
        if (context.req().getContentLengthLong() > mostBytes) {
            throw tooLarge(mostBytes);
        }
    }

    /** Gives the size. {@code arrived} is told of each piece, so that a length which is only declared costs nothing. */
    static int receive(Context context, int mostBytes, IntConsumer arrived) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] chunk = new byte[CHUNK];
        try {
            InputStream in = context.bodyInputStream();
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                if (length > mostBytes - body.size()) {
                    throw tooLarge(mostBytes);
                }
                arrived.accept(length);
                body.write(chunk, 0, length);
            }
        } catch (IOException e) {
            throw e.getCause() instanceof TimeoutException
                    ? new HttpResponseException(408, "the body stopped coming for " + SlowClients.PATIENCE + " s")
                    : Problem.badCall("the body could not be read: " + e.getMessage());
        }
        context.attribute(KEY, body.toByteArray());
        return body.size();
    }

    private static HttpResponseException tooLarge(int mostBytes) {
        return new HttpResponseException(413, "the body is larger than " + mostBytes + " bytes");
    }
}
