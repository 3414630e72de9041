package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium for a test class: {@code @RegisterExtension static final Browser browser = new Browser();}. Each
 * test starts on a light desktop screen, and fails if the page throws or breaks its content security policy.
 */
public final class Browser extends Pages implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
    private static final String TESTS = "the browser tests";

    /** Warns that Selenium has no typed bindings for this Chromium's DevTools, which nothing here needs. */
    private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium.devtools");

    private ChromeDriver driver;

    @Override
    public void beforeEach(ExtensionContext context) {
        if (driver == null) {
            driver = launch(new ChromeOptions());
        }
        resize(1100, 900);
        colourScheme("light");
    }

    public static ChromeDriver launch(ChromeOptions options) {
        Path chromium = Prerequisites.require(TESTS, "CHROMIUM", "chromium", "chromium-browser", "google-chrome");
        Path chromedriver = Prerequisites.require(TESTS, "CHROMEDRIVER", "chromedriver");
        DEVTOOLS_LOG.setLevel(Level.SEVERE);
        options.setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");

        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        // With the driver named, Selenium does not try to download one.
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .build(),
                options);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (driver != null) {
            driver.get("about:blank");
            // An error status is logged too, and tests provoke those on purpose.
            assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                    .extracting(LogEntry::getMessage)
                    .filteredOn(message -> !message.contains("the server responded with a status of"))
                    .isEmpty();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (driver != null) {
            driver.quit();
            driver = null;
        }
    }

    @Override
    public ChromeDriver driver() {
        return driver;
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public void colourScheme(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }
}
