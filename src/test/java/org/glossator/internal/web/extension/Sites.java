package org.glossator.internal.web.extension;

import io.javalin.Javalin;
import io.javalin.http.staticfiles.Location;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The pages in {@code /sites}, under any name that a browser takes for this machine, with a strict policy. */
final class Sites implements BeforeAllCallback, AfterAllCallback {
    private static final String POLICY =
            "default-src 'self'; frame-src http://*.localhost:*; require-trusted-types-for 'script'";

    private Javalin javalin;

    @Override
    public void beforeAll(ExtensionContext context) {
        javalin = Javalin.create(config -> {
                    config.startup.showJavalinBanner = false;
                    config.staticFiles.add(files -> {
                        files.directory = "/sites";
                        files.location = Location.CLASSPATH;
                        files.headers = Map.of("Content-Security-Policy", POLICY);
                    });
                })
                .start("127.0.0.1", 0);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        javalin.stop();
    }

    URI page(String host, String name) {
        return URI.create("http://" + host + ":" + javalin.port() + "/" + name);
    }
}
