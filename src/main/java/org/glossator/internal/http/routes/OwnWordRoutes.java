package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.OwnWord;
import org.glossator.internal.model.Pos;

/** The user's own words, and the guesses that await their review. */
public record OwnWordRoutes(Application app) implements Routes {
    private static final int DEFAULT_GUESSES = 20;
    private static final int MOST_GUESSES = 1000;

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/words", this::list, Access.Route.PRIVATE);
        routes.put(API + "/words", this::put);
        routes.delete(API + "/words", this::remove);
        routes.get(API + "/words/review", this::review);
    }

    private void list(Context context) {
        Replies.json(context, app.ownWords().list(new Query(context).required("lang")));
    }

    private void put(Context context) {
        String language = new Query(context).required("lang");
        JsonBody body = JsonBody.read(context);
        OwnWord word = new OwnWord(
                body.field("lemma").text(),
                Pos.parseOptional(body.field("pos").optionalText()),
                features(body),
                body.field("forms").items().stream()
                        .map(cell -> new Form(cell.field("form").text(), features(cell)))
                        .toList(),
                body.field("meanings").items().stream().map(JsonBody::text).toList());
        JsonBody old = body.field("replaces");
        OwnWord.Key replaces = old.isAbsent()
                ? null
                : new OwnWord.Key(
                        old.field("lemma").text(),
                        Pos.parseOptional(old.field("pos").optionalText()));
        app.ownWords().put(language, word, replaces);
        Replies.json(context, word);
    }

    private void remove(Context context) {
        Query query = new Query(context);
        String lemma = query.required("lemma");
        app.ownWords().remove(query.required("lang"), lemma, Pos.parseOptional(query.optional("pos")));
        Replies.json(context, Map.of("removed", lemma));
    }

    private void review(Context context) {
        Query query = new Query(context);
        int limit = query.limit(DEFAULT_GUESSES, MOST_GUESSES);
        Replies.json(context, app.ownWords().review(query.required("lang"), limit));
    }

    private static Features features(JsonBody owner) {
        return Features.of(owner.field("features").texts());
    }
}
