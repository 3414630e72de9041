package org.glossator.internal.http.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.limits.Bodies;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.lookup.OccurrenceFinder;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;

/** Words in running text: the one at a place, and all of them. */
public record TextRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/at", this::at);
        routes.post(API + "/text", this::text, Access.Route.READ_ONLY);
        routes.post(API + "/occurrences", this::occurrences, Access.Route.READ_ONLY);
    }

    private void at(Context context) {
        Query query = new Query(context);
        String offset = query.required("offset");
        if (!offset.matches("[0-9]{1,9}")) {
            throw Problem.badCall("the parameter 'offset' must be a whole number from 0 to the length of the text");
        }
        String text = query.required("text");
        Replies.json(
                context,
                app.queries(Origins.visibility(context))
                        .texts()
                        .at(query.language(), text, Integer.parseInt(offset), query.flag("forms")));
    }

    private void text(Context context) {
        Query query = new Query(context);
        Replies.json(
                context,
                app.queries(Origins.visibility(context))
                        .texts()
                        .whole(query.language(), body(context), query.flag("brief")));
    }

    private void occurrences(Context context) {
        JsonBody body = JsonBody.read(context);
        List<OccurrenceFinder.Sought> lemmas = body.field("lemmas").items().stream()
                .map(item -> new OccurrenceFinder.Sought(
                        item.field("lemma").text(),
                        Pos.parseOptional(item.field("pos").optionalText()),
                        item.field("headline").optionalText()))
                .toList();
        OccurrenceFinder finder =
                new OccurrenceFinder(app.queries(Origins.visibility(context)).lookups(), lemmas);
        Replies.json(
                context,
                finder.find(new Query(context).language(), body.field("text").text()));
    }

    static String body(Context context) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Bodies.of(context));
            String text = UTF_8.newDecoder().decode(bytes).toString();
            if (text.indexOf(0) >= 0) {
                throw Problem.badCall("the body is not UTF-8 text: it has zero bytes, as UTF-16 does");
            }
            return text;
        } catch (CharacterCodingException e) {
            throw Problem.badCall("the body is not UTF-8");
        }
    }
}
