package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.service.Lexicons;

/** What has been learnt about how languages build compounds. */
public record RecipeRoutes(Lexicons lexicons) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/recipes", this::recipe);
        routes.get(
                API + "/recipes/habits",
                context -> Replies.json(context, lexicons.recipeTables().habits()));
        routes.get(API + "/recipes/export", this::export);
    }

    private void recipe(Context context) {
        Replies.json(context, lexicons.recipeTables().recipe(new Query(context).required("concept")));
    }

    private void export(Context context) throws IOException {
        Iterator<String> lines = lexicons.recipeTables().export().iterator();
        context.contentType("text/tab-separated-values; charset=utf-8")
                .header("Content-Disposition", "attachment; filename=\"compounds.tsv\"");
        try (Writer out = new OutputStreamWriter(context.outputStream(), StandardCharsets.UTF_8)) {
            while (lines.hasNext()) {
                out.write(lines.next());
            }
        }
    }
}
