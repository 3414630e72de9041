package org.glossator.internal.web;

import io.javalin.Javalin;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A page on another origin, with a strict content security policy and styles that try to reach everything. */
final class OtherSite implements BeforeAllCallback, AfterAllCallback {
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; img-src 'self'; script-src http://127.0.0.1:*;"
                    + " connect-src http://127.0.0.1:*; frame-src http://127.0.0.1:*; require-trusted-types-for 'script'";
    private static final String STYLE =
            """
            * { color: green !important; font: italic 24px/2 serif !important; letter-spacing: 2px !important }
            html > :not(body), section, article { display: none !important }
            html { transform: translateX(0); height: 100% }
            #corner { position: absolute; right: 0; bottom: 0; margin: 0 }
            """;
    private static final String PAGE =
            """
            <!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
            <link rel="stylesheet" href="style.css">%s
            <p lang="bg"><b id="split">кни</b>гите и <span id="slip">правитеството</span>.</p>
            <p lang="bg"><span id="markup">етикет</span></p>
            <p id="corner">Zeitung</p>
            """;

    private Javalin javalin;
    private volatile String head = "";

    @Override
    public void beforeAll(ExtensionContext context) {
        javalin = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.routes.get(
                            "/style.css", call -> call.contentType("text/css").result(STYLE));
                    config.routes.get("/", call -> call.header("Content-Security-Policy", POLICY)
                            .contentType("text/html; charset=utf-8")
                            .result(PAGE.formatted(head).getBytes(StandardCharsets.UTF_8)));
                })
                .start("127.0.0.1", 0);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        javalin.stop();
    }

    String origin() {
        return "http://127.0.0.1:" + javalin.port();
    }

    URI pageWith(String tags) {
        head = tags;
        return URI.create(origin() + "/");
    }
}
