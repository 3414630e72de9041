package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.examples.Expander;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

class EmbeddingTest extends InBrowser {
    private static final String BOX = "document.querySelector('glossator-popup')?.shadowRoot.querySelector('section')";

    @RegisterExtension
    static final OtherSite site = new OtherSite();

    @BeforeEach
    void allowTheSite() throws Exception {
        server.allowOrigins(site.origin());
        openTheSite();
    }

    private static void openTheSite() {
        browser.open(site.pageWith("<script src='" + server.uri("/glossator.js") + "'></script>"));
    }

    private static Object evaluate(String expression) {
        return browser.driver().executeScript("return " + expression);
    }

    private static void awaitPopup(String text) {
        browser.await(text + " in the pop-up", () -> String.valueOf(evaluate(BOX + "?.innerText"))
                .contains(text));
    }

    private static void awaitClosing() {
        browser.await("no pop-up", () -> browser.all("glossator-popup").isEmpty());
    }

    private static Actions user() {
        return new Actions(browser.driver());
    }

    @Test
    void theMouseOpensAWordSplitByATagAndAllThatIsLoadedIsSmall() {
        user().moveToElement(browser.find("#split")).perform();
        awaitPopup("book");
        awaitPopup("definite plural");
        assertThat(evaluate("getComputedStyle(" + BOX + ").font")).asString().startsWith("14px");
        assertThat(evaluate("performance.getEntriesByType('resource').map(entry => entry.name)"
                        + ".filter(name => !name.startsWith(origin + '/') && !name.includes('/api/v1/at?'))"))
                .isEqualTo(List.of(server.uri("/glossator.js").toString()));
        user().moveToLocation(900, 600).perform();
        awaitClosing();
    }

    @Test
    void theScriptIsUnder15kB() throws Exception {
        String script = server.send("GET", "/glossator.js").body();
        assertThat(script).contains("glossator-popup");
        assertThat(script.getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(15_000);
    }

    @Test
    void aTapInThePhonesCornerStaysInsideTheWindow() {
        browser.resize(320, 480);
        Rectangle word = browser.find("#corner").getRect();
        Map<String, Integer> point = Map.of("x", word.x + word.width / 2, "y", word.y + word.height / 2);
        browser.driver()
                .executeCdpCommand(
                        "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(point)));
        browser.driver()
                .executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        awaitPopup("newspaper");
        assertThat(evaluate("(r => [r.left > 0, r.top > 0, r.right < 320, r.bottom < 480])(" + BOX
                        + ".getBoundingClientRect())"))
                .isEqualTo(List.of(true, true, true, true));
    }

    @Test
    void theKeyboardWalksFromWordToWord() {
        user().keyDown(Keys.ALT).sendKeys("g").keyUp(Keys.ALT).perform();
        awaitPopup("book");
        Object first = evaluate(BOX + ".innerText");
        user().sendKeys(Keys.ARROW_RIGHT).perform();
        browser.await("the next word", () -> !first.equals(evaluate(BOX + "?.innerText")));
        user().sendKeys(Keys.ARROW_RIGHT).perform();
        awaitPopup("misspelling of правителството");
        user().sendKeys(Keys.ESCAPE).perform();
        awaitClosing();
    }

    @Test
    void aDictionarysMarkupStaysText() {
        browser.find("#markup").click();
        awaitPopup("<img src=x");
    }

    @Test
    void anOriginThatWasNotAllowedIsToldWhy() throws Exception {
        server.allowOrigins();
        openTheSite();
        browser.find("#split").click();
        awaitPopup("--allow-origin");
        browser.open(server.uri("/health"));
        assertThat(browser.driver().manage().logs().get(LogType.BROWSER).getAll())
                .anyMatch(entry -> entry.getMessage().contains("blocked by CORS policy"));
    }

    @Test
    void thePageOffersTheExtensionThatWasBuilt(@TempDir Path folder) throws Exception {
        browser.open(server.uri("/?view=embedding"));
        try (InputStream zip = URI.create(browser.find("a[download]").getDomProperty("href"))
                .toURL()
                .openStream()) {
            Files.copy(zip, folder.resolve("offered.zip"));
        }
        new Expander().expand(folder.resolve("offered.zip"), folder);
        for (String name : List.of("manifest.json", "content.js", "extension/icons/128.png")) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(Path.of("target", "extension", name));
        }
    }
}
