package org.glossator.internal.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.glossator.internal.model.Problem;
import org.glossator.internal.service.Segmenting;

/** The parts of a text's words. Each request takes seconds, so few are computed at once. */
record SegmentRoutes(Semaphore room) implements Routes {
    SegmentRoutes() {
        this(new Semaphore(ExpansionRoutes.AT_ONCE));
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(API + "/segment", this::segment, Access.Route.READ_ONLY);
    }

    private void segment(Context context) throws IOException {
        String text =
                JsonBody.read(context, ExpansionRoutes.MOST_BYTES).field("text").text();
        if (!room.tryAcquire()) {
            throw Problem.notReady("the server is busy segmenting other texts; try again shortly");
        }
        try {
            Replies.json(context, Segmenting.segment(tokens(text)));
        } finally {
            room.release();
        }
    }

    private static List<String> tokens(String text) throws IOException {
        try {
            return ExpansionRoutes.learnable(text);
        } catch (Problem unusable) {
            throw Problem.badCall(unusable.getMessage());
        }
    }
}
