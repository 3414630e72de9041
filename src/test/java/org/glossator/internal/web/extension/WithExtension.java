package org.glossator.internal.web.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.glossator.internal.http.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** What a test of the extension starts from, and what its user does. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithExtension {
    static final String NEWS = "news.localhost";
    static final String BOOKS = "books.localhost";

    @RegisterExtension
    static final TestServer server = new TestServer("/some/prefix");

    @RegisterExtension
    static final Sites sites = new Sites();

    Profile browser;

    abstract Profile profileIn(Path folder);

    @BeforeAll
    void install(@TempDir Path folder) throws IOException {
        browser = profileIn(folder);
        browser.install(sites.page("127.0.0.1", ""));
    }

    @AfterAll
    void quit() {
        browser.close();
    }

    void visit(String host, String page) {
        browser.closeTabs();
        browser.open(sites.page(host, page));
    }

    void allow(String host) {
        browser.willAllow("http://" + host + "/*");
        browser.find("[name=site]").sendKeys("http://" + host, Keys.ENTER);
        browser.awaitText("#sites", host);
    }

    /** Nothing announces that no pop-up will come, so the mouse rests for well over the time that one takes. */
    void assertSilent(String selector) {
        browser.pointAt(selector);
        browser.user().pause(Duration.ofMillis(700)).perform();
        browser.awaitClosing();
    }

    void hold(String key) {
        new Select(browser.find("#hold")).selectByValue(key);
        browser.await(
                "the setting", () -> key.equals(browser.evaluate("chrome.storage.local.get().then(all => all.hold)")));
    }

    /** By the mouse, wherever the browser then sends the click. */
    void pressSave() {
        browser.user()
                .moveToElement(browser.inPopup("article > button"))
                .click()
                .perform();
    }

    void saveAndExpect(String word, String sentence) throws Exception {
        pressSave();
        browser.await("the word saved", () -> browser.popupText().contains("Saved"));
        assertThat(server.json("/api/v1/saved").get("saved")).last().satisfies(saved -> {
            assertThat(saved.get("word").asText()).isEqualTo(word);
            assertThat(saved.get("sentence").asText()).isEqualTo(sentence);
        });
    }

    void enterFullScreen(String selector) {
        browser.find("button[value='" + selector + "']").click();
        browser.await(
                "full screen", () -> !browser.all(selector + ":fullscreen").isEmpty());
    }
}
