package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.examples.Expander;
import org.glossator.internal.http.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

class ExtensionTest {
    /** The build zips this folder. */
    private static final Path UNPACKED = Path.of("target", "extension").toAbsolutePath();

    private static final Pattern WORKER = Pattern.compile("(chrome-extension://[a-p]+/extension/)background\\.js");

    @RegisterExtension
    static final TestServer server = new TestServer("/some/prefix");

    @RegisterExtension
    static final OtherSite site = new OtherSite();

    @RegisterExtension
    static final Browser browser = new Browser("--load-extension=" + UNPACKED);

    @Test
    void thePageOffersWhatWasBuilt(@TempDir Path folder) throws Exception {
        browser.open(server.uri("/?view=embedding"));
        try (InputStream zip = URI.create(browser.find("a[download]").getDomProperty("href"))
                .toURL()
                .openStream()) {
            Files.copy(zip, folder.resolve("offered.zip"));
        }
        new Expander().expand(folder.resolve("offered.zip"), folder);
        for (String name : List.of("manifest.json", "glossator.js", "extension/background.js")) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(UNPACKED.resolve(name));
        }
    }

    @Test
    void itExplainsWordsOnASiteThatTheServerDoesNotAllow() {
        browser.await("the extension's worker", () -> worker().find());
        Matcher worker = worker();
        assertThat(worker.find()).isTrue();
        browser.open(URI.create(worker.group(1) + "options.html"));
        browser.await(
                "the default address",
                () -> !browser.find("[name=server]").getDomProperty("value").isEmpty());
        browser.find("[name=server]").clear();
        browser.find("[name=server]").sendKeys(server.uri("/").toString());
        browser.find("button").click();
        browser.awaitText("[role=status]", "Saved. The server has bg, de.");

        String options = browser.driver().getWindowHandle();
        String page = browser.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle();
        browser.open(site.pageWith(""));
        browser.driver().switchTo().window(options);
        pressTheButton("on");
        browser.driver().switchTo().window(page);
        new Actions(browser.driver()).moveToElement(browser.find("#split")).perform();
        // The page's own scripts cannot look into this pop-up, but the developer tools can.
        browser.await("the meaning", () -> browser.driver()
                .executeCdpCommand("DOM.getDocument", Map.of("depth", -1, "pierce", true))
                .toString()
                .contains("nodeValue=book"));
        assertThat(browser.driver().executeScript("return document.querySelector('glossator-popup').shadowRoot"))
                .isNull();

        browser.driver().switchTo().window(options);
        pressTheButton("");
        browser.driver().switchTo().window(page);
        assertThat(browser.all("glossator-popup")).isEmpty();
    }

    private static Matcher worker() {
        return WORKER.matcher(browser.driver()
                .executeCdpCommand("Target.getTargets", Map.of())
                .toString());
    }

    /** WebDriver cannot reach the toolbar, so the event goes to a second copy of the worker, in the options page. */
    private static void pressTheButton(String badge) {
        Object tab = browser.driver()
                .executeScript(
                        """
                return import('./background.js')
                    .then(() => chrome.tabs.query({url: 'http://127.0.0.1/*'}))
                    .then(([tab]) => (chrome.action.onClicked.dispatch(tab), tab.id))
                """);
        browser.await(
                "the badge '" + badge + "'",
                () -> badge.equals(browser.driver()
                        .executeScript("return chrome.action.getBadgeText({tabId: arguments[0]})", tab)));
        // Only the real worker may answer the page.
        browser.driver().navigate().refresh();
    }
}
