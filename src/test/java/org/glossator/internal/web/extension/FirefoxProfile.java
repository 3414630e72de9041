package org.glossator.internal.web.extension;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.examples.Archiver;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.glossator.internal.web.Prerequisites;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.firefox.FirefoxCommandContext;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Firefox ESR, with the extension installed for good as the manual says. */
final class FirefoxProfile extends Profile {
    private static final String TESTS = "the tests in Firefox";
    private static final String UUID = "0b2f7c3e-5d1a-4c6b-9e8f-7a6b5c4d3e2f";

    /** Its calls home, its questions about permissions, and its demand for a signature. */
    private static final List<String> TURNED_OFF = List.of(
            "app.normandy.enabled",
            "app.update.auto",
            "browser.region.update.enabled",
            "browser.safebrowsing.malware.enabled",
            "browser.safebrowsing.phishing.enabled",
            "browser.search.update",
            "datareporting.healthreport.uploadEnabled",
            "datareporting.policy.dataSubmissionEnabled",
            "datareporting.usage.uploadEnabled",
            "dom.push.connection.enabled",
            "extensions.getAddons.cache.enabled",
            "extensions.systemAddon.update.enabled",
            "extensions.update.enabled",
            "media.gmp-manager.updateEnabled",
            "network.captive-portal-service.enabled",
            "network.connectivity-service.enabled",
            "toolkit.telemetry.enabled",
            "extensions.webextOptionalPermissionPrompts",
            "xpinstall.signatures.required");

    FirefoxProfile(Path folder) {
        super(folder);
    }

    @Override
    RemoteWebDriver launch() {
        Path firefox = Prerequisites.require(TESTS, "FIREFOX", "firefox-esr");
        Path geckodriver = Prerequisites.require(TESTS, "GECKODRIVER", "geckodriver");
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(firefox)
                .addArguments("-headless", "-profile", data.toString())
                .addPreference("browser.download.folderList", 2)
                .addPreference("browser.download.dir", downloads.toString())
                .addPreference("services.settings.server", "data:,#remote-settings-dummy/v1")
                .addPreference(
                        "extensions.webextensions.uuids",
                        "{\"{5b0f4c1e-8a57-4d39-9c62-7e1d3a6f90b4}\": \"" + UUID + "\"}");
        TURNED_OFF.forEach(name -> options.addPreference(name, false));
        // With the driver named, Selenium does not try to download one.
        GeckoDriverService service = new GeckoDriverService.Builder()
                .usingDriverExecutable(geckodriver.toFile())
                .withEnvironment(Map.of("MOZ_REMOTE_ALLOW_SYSTEM_ACCESS", "1", "MOZ_REMOTE_SETTINGS_DEVTOOLS", "1"))
                .build();
        return new FirefoxDriver(service, options);
    }

    @Override
    void install(URI defaultServer) throws IOException {
        super.install(defaultServer);
        Path zip = unpacked.resolveSibling("extension.zip");
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            new Archiver().create(out, unpacked);
        }
        ((FirefoxDriver) driver()).installExtension(zip, false);
    }

    @Override
    String extensionAddress() {
        return "moz-extension://" + UUID + "/extension/";
    }

    @Override
    void willAllow(String... patterns) {
        // A preference answers every such question.
    }

    @Override
    void useContextMenu(WebElement selected) {
        user().contextClick(selected).perform();
        FirefoxDriver firefox = (FirefoxDriver) driver();
        firefox.setContext(FirefoxCommandContext.CHROME);
        try {
            WebElement item = find("#contentAreaContextMenu menuitem[label$='in Glossator']");
            await("the open menu", () -> "open".equals(evaluate("arguments[0].parentNode.state", item)));
            evaluate("arguments[0].parentNode.activateItem(arguments[0])", item);
        } finally {
            firefox.setContext(FirefoxCommandContext.CONTENT);
        }
    }
}
