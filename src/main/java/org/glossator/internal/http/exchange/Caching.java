package org.glossator.internal.http.exchange;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * What caches may keep. An ETag is a checksum of the content, so it cannot outlive an import, a new word or a new release,
 * and servers with the same home agree on it.
 */
public final class Caching {
    /** An answer may hold the user's own words, and may change at any moment. */
    public static final String ANSWER = "private, no-cache";

    /** The page's files have no version in their names. */
    public static final String FILE = "public, no-cache";

    private static final String HEADER = "Cache-Control";
    private static final String NEVER = "no-store";
    private static final List<HandlerType> READING = List.of(HandlerType.GET, HandlerType.HEAD);

    private Caching() {}

    public static Context forbid(Context context) {
        return context.header(HEADER, NEVER);
    }

    /** Runs after the route: gives its result an ETag, and drops it if the client has it already. */
    public static void validate(Context context) throws IOException {
        InputStream result = context.resultInputStream();
        if (result == null
                || context.statusCode() != 200
                || !READING.contains(context.method())
                || NEVER.equals(context.res().getHeader(HEADER))) {
            return;
        }
        byte[] content = result.readAllBytes();
        String tag = '"' + sum(new CRC32(), content) + sum(new CRC32C(), content) + '"';
        // Weak, because the compressed and the plain content share it.
        context.header("ETag", "W/" + tag);
        if (isAmong(tag, context)) {
            context.status(304).result(InputStream.nullInputStream());
            // Or Jetty adds "Content-Length: 0", which a cache could take for the length of what it holds.
            context.res().flushBuffer();
        } else {
            context.result(content);
        }
    }

    /** Two of these make 64 bits at the speed of the processor. Javalin's Adler-32 is too weak for short texts. */
    private static String sum(Checksum checksum, byte[] content) {
        checksum.update(content);
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private static boolean isAmong(String tag, Context context) {
        String known = context.header("If-None-Match");
        return known != null && (known.equals("*") || known.contains(tag));
    }
}
