package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.glossator.internal.features.expansion.service.SegmentingService;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.util.Problem;

/** The parts of a text's words. */
public record SegmentRoutes() implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(API + "/segment", this::segment, Access.Route.READ_ONLY);
    }

    private void segment(Context context) throws IOException {
        String text = JsonBody.read(context).field("text").text();
        Replies.json(context, SegmentingService.segment(tokens(text)));
    }

    private static List<String> tokens(String text) throws IOException {
        try {
            return ExpansionRoutes.learnable(text);
        } catch (Problem unusable) {
            throw Problem.badCall(unusable.getMessage());
        }
    }
}
