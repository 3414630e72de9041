package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.glossator.internal.app.Application;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;

/** What has been learnt about how languages build compounds. */
public record RecipeRoutes(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/recipes", this::recipe);
        routes.get(
                API + "/recipes/habits",
                context -> Replies.json(context, app.recipeTables().habits()));
        routes.get(API + "/recipes/export", this::export);
    }

    private void recipe(Context context) {
        Replies.json(context, app.recipeTables().recipe(new Query(context).required("concept")));
    }

    private void export(Context context) {
        app.recipeTables().export(all -> {
            context.contentType("text/tab-separated-values; charset=utf-8")
                    .header("Content-Disposition", "attachment; filename=\"compounds.tsv\"");
            try (Writer out = new OutputStreamWriter(context.outputStream(), StandardCharsets.UTF_8)) {
                for (Iterator<String> lines = all.iterator(); lines.hasNext(); ) {
                    out.write(lines.next());
                }
            }
        });
    }
}
