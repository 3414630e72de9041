package org.glossator.internal.http.routes;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.tagging.Stages;
import org.glossator.internal.features.tagging.Stages.Stage;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.limits.Bodies;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.model.Letters;
import org.glossator.internal.tagging.tcf.Tcf;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The stages of tagging, each a route that takes what another gives. */
public record StageRoutes(Application app) implements Routes {
    private static final int MOST_TOKENS = 20_000;
    private static final String CONLLU = "text/x-conllu";
    private static final String JSON = "application/json";
    private static final Map<String, String> FORMATS =
            Map.of(Tcf.MEDIA_TYPE, "tcf", "text/xml", "tcf", "application/xml", "tcf", CONLLU, "conllu", JSON, "json");

    /** What clients call a body of which they were told nothing. */
    private static final List<String> UNSPECIFIC =
            List.of("", "text/plain", "application/octet-stream", "application/x-www-form-urlencoded");

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(API + "/tokens", context -> run(context, Stage.TOKENS), Access.Route.READ_ONLY);
        routes.post(API + "/tags", context -> run(context, Stage.TAGS), Access.Route.READ_ONLY);
        routes.post(API + "/lemmas", context -> run(context, Stage.LEMMAS), Access.Route.READ_ONLY);
    }

    private void run(Context context, Stage stage) throws IOException {
        Query query = new Query(context);
        Stages stages = app.queries(Origins.visibility(context)).stages(MOST_TOKENS);
        String contentType = Objects.requireNonNullElse(context.header("Content-Type"), "");
        String named = choice(query, "input", List.of("text", "conllu", "tcf"));
        String asked = choice(query, "output", List.of("tcf", "conllu", "json"));
        byte[] body = Bodies.of(context);
        String encoding = isUtf16(body) ? UTF_16.name() : MimeTypes.getCharsetFromContentType(contentType);
        String input = named == null ? input(bare(contentType), body) : named;
        Stages.Document document = input.equals("tcf")
                ? stages.read(query.language(), Tcf.read(new ByteArrayInputStream(body), encoding))
                : stages.read(
                        query.language(),
                        input.equals("text") ? TextFormat.TEXT : TextFormat.CONLLU,
                        decode(body, encoding));
        reply(context, stages, document, stage, asked == null ? output(context, input) : asked);
    }

    private static void reply(Context context, Stages stages, Stages.Document document, Stage stage, String output)
            throws IOException {
        // It grows by adding blocks, where the JDK's stream would copy itself into one of twice the size.
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (Writer out = new OutputStreamWriter(bytes, UTF_8)) {
            switch (output) {
                case "tcf" -> {
                    stages.writeTcf(document, stage, out);
                    context.contentType(Tcf.MEDIA_TYPE + ";charset=utf-8");
                }
                case "conllu" -> {
                    for (Conllu.Sentence sentence : stages.conllu(document, stage)) {
                        out.write(Conllu.write(sentence));
                    }
                    context.contentType(CONLLU + ";charset=utf-8");
                }
                default -> {
                    Json.write(stages.json(document, stage), out);
                    context.contentType(JSON);
                }
            }
        }
        // A foreign layer may hold XHTML, which a browser must not show as a page of ours.
        context.header("Content-Disposition", "attachment").result(bytes.toByteArray());
    }

    private static @Nullable String choice(Query query, String name, List<String> known) {
        String value = query.optional(name);
        if (value != null && !known.contains(value)) {
            throw Problem.badCall("the parameter '" + name + "' must be one of " + String.join(", ", known));
        }
        return value;
    }

    private static String input(String mediaType, byte[] body) {
        String format = FORMATS.get(mediaType);
        if (format != null && !format.equals("json")) {
            return format;
        }
        if (!UNSPECIFIC.contains(mediaType)) {
            throw new HttpResponseException(
                    415, "the body must be text/plain, " + CONLLU + " or " + Tcf.MEDIA_TYPE + ", not " + mediaType);
        }
        Charset charset = isUtf16(body) ? UTF_16 : UTF_8;
        String beginning = new String(body, 0, Math.min(body.length, 1 << 16), charset).replace("\ufeff", "");
        if (Tcf.begins(beginning)) {
            return "tcf";
        }
        return TextFormat.detect(beginning) == TextFormat.TEXT ? "text" : "conllu";
    }

    /** By its byte-order mark. */
    private static boolean isUtf16(byte[] body) {
        int mark =
                body.length < 2 ? 0 : Short.toUnsignedInt(ByteBuffer.wrap(body).getShort());
        return mark == 0xFEFF || mark == 0xFFFE;
    }

    /** The best that the client accepts, or else the format that it sent. */
    private static String output(Context context, String input) {
        QuotedQualityCSV accepted = new QuotedQualityCSV();
        accepted.addValue(Objects.requireNonNullElse(context.header("Accept"), ""));
        for (String mediaType : accepted) {
            String format = FORMATS.get(bare(mediaType));
            if (format != null) {
                return format;
            }
        }
        return input.equals("text") ? "json" : input;
    }

    private static String bare(String mediaType) {
        return Letters.lower(Objects.requireNonNullElse(HttpField.stripParameters(mediaType), "")
                .strip());
    }

    private static String decode(byte[] body, @Nullable String encoding) {
        String name = Objects.requireNonNullElse(encoding, "UTF-8");
        try {
            String text = Charset.forName(name)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString();
            if (text.indexOf(0) >= 0) {
                throw Problem.badCall("the body is not " + name + " text: it has zero bytes, as UTF-16 does");
            }
            return text.startsWith("\ufeff") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw Problem.badCall("the body is not " + name + "; name its charset in the Content-Type");
        } catch (IllegalArgumentException e) {
            throw Problem.badCall("'" + name + "' is not an encoding, such as UTF-8 or windows-1251");
        }
    }
}
