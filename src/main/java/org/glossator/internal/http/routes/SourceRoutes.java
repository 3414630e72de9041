package org.glossator.internal.http.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.sources.SourceService;
import org.glossator.internal.http.exchange.Replies;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Access;
import org.glossator.internal.sources.imports.ImportRequest;
import org.glossator.internal.sources.imports.Upload;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** A language's sources, and the jobs that change them. */
public record SourceRoutes(Application app) implements Routes {
    static final long LARGEST_UPLOAD = 1L << 30;

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/sources", this::list);
        routes.post(API + "/sources", this::upload);
        routes.patch(API + "/sources", this::change);
        routes.delete(API + "/sources", this::remove);
        routes.get(API + "/jobs/{job}", this::job, Access.Route.PRIVATE);
    }

    /** Answers that the work has begun, and where to ask after it. */
    static void accepted(Context context, String job) {
        context.status(202).header("Location", context.contextPath() + API + "/jobs/" + job);
        Replies.json(context, Map.of("job", job));
    }

    private void list(Context context) {
        Replies.json(context, app.sources().list(new Query(context).required("lang")));
    }

    private void job(Context context) {
        Replies.json(context, app.jobs().status(context.pathParam("job")));
    }

    private void upload(Context context) {
        Query query = new Query(context);
        String name = query.required("name");
        Upload upload = new Upload(name);
        String job;
        try {
            ImportRequest request = new ImportRequest(
                    upload.file(),
                    name,
                    query.language(),
                    given(query, "to"),
                    given(query, "format"),
                    given(query, "encoding"),
                    given(query, "separator"),
                    query.flag("reverse"));
            receive(context, upload);
            job = app.jobs().start(progress -> {
                try (upload) {
                    return app.sources().reportingTo(progress).importFile(request);
                }
            });
        } catch (RuntimeException e) {
            upload.close();
            throw e;
        }
        accepted(context, job);
    }

    static void receive(Context context, Upload upload) {
        if (context.isMultipart()) {
            throw Problem.badCall("send the file itself as the body, not a form that holds it");
        }
        try {
            if (context.req().getContentLengthLong() > LARGEST_UPLOAD
                    || !upload.receive(context.bodyInputStream(), LARGEST_UPLOAD)) {
                throw new HttpResponseException(
                        413, "the file is larger than 1 GiB; pack it, or import it from the command line");
            }
        } catch (IOException e) {
            throw Problem.badCall("the file could not be received: " + e.getMessage());
        }
    }

    static @Nullable String given(Query query, String name) {
        return query.orEmpty(name).isEmpty() ? null : query.optional(name);
    }

    private void change(Context context) {
        Query query = new Query(context);
        String language = query.required("lang");
        String id = query.required("id");
        JsonBody body = JsonBody.read(context);
        Boolean enabled = body.field("enabled").optionalFlag();
        Integer position = body.field("position").optionalIndex();
        if (enabled == null && position == null) {
            throw Problem.badCall("the body must have the field 'enabled' or 'position'");
        }
        start(context, language, id, library -> library.change(language, id, enabled, position));
    }

    private void remove(Context context) {
        Query query = new Query(context);
        String language = query.required("lang");
        String id = query.required("id");
        start(context, language, id, library -> library.remove(language, List.of(id)));
    }

    private void start(Context context, String language, String id, Consumer<SourceService> change) {
        app.sources().require(language, id);
        accepted(context, app.jobs().start(progress -> {
            change.accept(app.sources().reportingTo(progress));
            return null;
        }));
    }
}
