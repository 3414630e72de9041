package org.glossator.internal.http.routes;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.StandardHeaders;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;

/** Answers every error as {@code application/problem+json} (RFC 9457), whichever layer it comes from. */
public final class Problems {
    private static final String MEDIA_TYPE = "application/problem+json";

    record Body(String title, int status, String detail) {
        Body(int status, String detail) {
            this(HttpStatus.forStatus(status).getMessage(), status, detail);
        }
    }

    private Problems() {}

    public static void install(JavalinConfig config, Consumer<String> log) {
        config.http.prefer405over404 = true;
        config.routes.exception(Problem.class, (e, context) -> send(context, status(e.type()), e.getMessage()));
        config.routes.exception(HttpResponseException.class, Problems::refuse);
        config.routes.exception(Exception.class, (e, context) -> {
            log.accept(context.method() + " " + context.path() + " failed: " + e);
            send(context, 500, "the server failed to answer; its log names the cause");
        });
        config.jetty.modifyServer(server -> server.setErrorHandler((request, response, callback) ->
                refuseUnrouted(request, response, callback, config.router.contextPath.replaceFirst("/$", ""))));
    }

    static int status(Problem.Type type) {
        return switch (type) {
            case BAD_CALL -> 400;
            case NOT_FOUND -> 404;
            case NOT_READY -> 503;
            case FAILURE -> 500;
        };
    }

    private static void refuse(HttpResponseException refusal, Context context) {
        String detail =
                switch (refusal.getStatus()) {
                    case 404 -> nothingAt(context.path(), context.contextPath());
                    case 405 -> {
                        context.header(
                                "Allow", String.join(", ", refusal.getDetails().values()));
                        yield context.path() + " does not take " + context.method();
                    }
                    default -> String.valueOf(refusal.getMessage());
                };
        send(context, refusal.getStatus(), detail);
    }

    private static String nothingAt(String path, String prefix) {
        return "there is nothing at " + path + "; " + prefix + Routes.API + "/openapi.json lists the routes";
    }

    private static void send(Context context, int status, String detail) {
        if (status == 503) {
            context.header("Retry-After", "1");
        }
        context.status(status).contentType(MEDIA_TYPE).result(Json.bytes(new Body(status, detail)));
    }

    /** For a request that Jetty turns away before any route sees it, such as one with too long an address. */
    private static boolean refuseUnrouted(Request request, Response response, Callback callback, String prefix) {
        int status = response.getStatus();
        Object cause = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        String detail = status == 404
                ? nothingAt(request.getHttpURI().getPath(), prefix)
                : "the request was refused: "
                        + (cause == null ? HttpStatus.forStatus(status).getMessage() : cause);
        StandardHeaders.putInto(response);
        response.getHeaders().put("Content-Type", MEDIA_TYPE);
        response.write(true, ByteBuffer.wrap(Json.bytes(new Body(status, detail))), callback);
        return true;
    }
}
