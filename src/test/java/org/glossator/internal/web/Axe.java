package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.openqa.selenium.JavascriptExecutor;

/** Deque's checks of accessibility, on the current document and its open shadow roots. */
public final class Axe {
    /** Axe would fetch the style sheets again, which a strict content security policy reports. */
    private static final String RUN =
            """
            ;return axe.run(document, {iframes: false, preload: false}).then(({violations}) => violations
                .filter(({impact}) => impact === 'serious' || impact === 'critical')
                .flatMap(({id, nodes}) => nodes.map(node => `${id} at ${node.target}: ${node.failureSummary}`)))
            """;

    private Axe() {}

    public static void assertNothingSerious(JavascriptExecutor driver) {
        try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
            String source = new String(script.readAllBytes(), UTF_8);
            assertThat(driver.executeScript(source + "\n" + RUN)).isEqualTo(List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
