package org.glossator.internal.http.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;
import org.glossator.internal.app.Application;
import org.glossator.internal.features.search.SearchService.Suggestion;
import org.glossator.internal.http.exchange.Routes;
import org.glossator.internal.http.security.Origins;
import org.glossator.internal.util.Json;

/** Makes the server a search engine for a browser's address bar (OpenSearch 1.1, with suggestions). */
public record OpenSearchRoutes(Application app) implements Routes {
    private static final String SUGGEST = "/opensearch/suggest";
    private static final String SUGGESTIONS_TYPE = "application/x-suggestions+json";
    private static final int SUGGESTIONS = 10;

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/opensearch.xml", OpenSearchRoutes::describe);
        routes.get(SUGGEST, this::suggest);
    }

    private static void describe(Context context) {
        String language = new Query(context).language();
        // Templates must be absolute, and only the request knows by what address the server is reached.
        String scheme = "https".equals(context.header("X-Forwarded-Proto")) ? "https" : context.scheme();
        String root = scheme + "://" + context.host() + context.contextPath();
        String query = "?q={searchTerms}" + (language == null ? "" : "&lang=" + URLEncoder.encode(language, UTF_8));
        context.contentType("application/opensearchdescription+xml")
                .result(new Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>")
                        .open("OpenSearchDescription", "xmlns", "http://a9.com/-/spec/opensearch/1.1/")
                        .element("ShortName", "Glossator")
                        .element("Description", "Explains the words that a dictionary cannot find.")
                        .element("InputEncoding", "UTF-8")
                        .element("Image", root + "/icon.svg", "type", "image/svg+xml", "width", "16", "height", "16")
                        .empty("Url", "type", "text/html", "template", root + "/" + query)
                        .empty("Url", "type", SUGGESTIONS_TYPE, "template", root + SUGGEST + query)
                        .finish());
    }

    private void suggest(Context context) {
        Query query = new Query(context);
        String typed = query.orEmpty("q");
        List<String> words = typed.isBlank()
                ? List.of()
                : app
                        .queries(Origins.visibility(context))
                        .searches()
                        .suggest(query.language(), typed, SUGGESTIONS)
                        .suggestions()
                        .stream()
                        .map(Suggestion::word)
                        .distinct()
                        .toList();
        context.contentType(SUGGESTIONS_TYPE + "; charset=utf-8").result(Json.bytes(List.of(typed, words)));
    }
}
