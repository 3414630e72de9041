package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the scripts of package.json, so that one command checks the Java and the JavaScript. */
class ScriptChecksTest {
    private static final String TESTS = "ESLint, tsc and the JavaScript unit tests";
    private static String npm;

    private record Outcome(int exit, String output) {}

    @BeforeAll
    static void installTools() throws Exception {
        npm = Prerequisites.find("NPM", "npm", "npm.cmd")
                .orElseThrow(() -> Prerequisites.missing(TESTS, "npm was not found; install Node.js 20.19 or later"))
                .toString();
        Path installed = Path.of("node_modules", ".package-lock.json");
        if (Files.exists(installed)
                && Files.getLastModifiedTime(installed)
                                .compareTo(Files.getLastModifiedTime(Path.of("package-lock.json")))
                        >= 0) {
            return;
        }
        Outcome install = run(npm, "ci", "--engine-strict", "--no-audit", "--no-fund", "--fetch-retries=0");
        if (install.exit() != 0) {
            throw Prerequisites.missing(TESTS, "npm ci failed:\n" + install.output());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lint", "types", "test", "lint:extension"})
    void passes(String script) throws Exception {
        Outcome outcome = run(npm, "run", script);
        assertThat(outcome.exit()).as(outcome.output()).isZero();
    }

    private static Outcome run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // Or web-ext would ask the registry for a newer version of itself.
        builder.environment().put("NO_UPDATE_NOTIFIER", "1");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output);
    }
}
