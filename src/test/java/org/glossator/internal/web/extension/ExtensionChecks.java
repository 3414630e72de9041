package org.glossator.internal.web.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.glossator.internal.web.Axe;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/** One user's way with the extension, from installing it on. Each step builds on those before it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class ExtensionChecks extends WithExtension {

    @Test
    @Order(1)
    void theFirstRunSaysHowToStartTheServerAndThenFindsIt() {
        browser.switchTo("options.html");
        browser.awaitText("#status", "No Glossator answers");
        browser.awaitText("#starting", "./glossator serve");
        Axe.assertNothingSerious(browser.driver());
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(server.uri("/?view=embedding"));
        browser.switchTo("options.html");
        browser.awaitText("#status", "Found at " + server.uri("/") + ". It has bg, de.");
        assertThat(browser.find("#starting").isDisplayed()).isFalse();
    }

    @Test
    @Order(2)
    void theSettingsOfTheFirstReleaseOpenWhole() {
        visit(NEWS, "index.html");
        browser.inSettings(() -> {
            browser.evaluate(
                    """
                    chrome.storage.local.clear()
                        .then(() => chrome.storage.local.set({server: arguments[0], language: 'de'}))""",
                    server.uri("/").toString());
            browser.openSettings();
            browser.awaitText("#status", "Found at " + server.uri("/"));
            assertThat(browser.find("[name=language]").getDomProperty("value")).isEqualTo("de");
            assertThat(browser.texts("#sites label")).containsExactly("On all sites");
            browser.find("[name=language]").clear();
            browser.find("#address button").click();
            browser.awaitText("#address-outcome", "Saved.");
        });
    }

    @Test
    @Order(3)
    void itIsOnOnlyWhereItIsAllowedAndAtOnce() {
        visit(NEWS, "index.html");
        assertSilent("#word");
        browser.inSettings(() -> allow(NEWS));
        browser.awaitMeaning("#word", "newspaper");
        assertThat(browser.evaluate("document.querySelector('glossator-popup').shadowRoot"))
                .isNull();
        for (String other : List.of(BOOKS, "127.0.0.1")) {
            browser.open(sites.page(other, "index.html"));
            assertSilent("#word");
        }
    }

    @ParameterizedTest
    @Order(4)
    @CsvSource({
        "shadow, government",
        "slotted, book",
        "input, newspaper",
        "scrolled, shelf",
        "area, government",
        "editable, newspaper",
        "stretched, shelf",
        "untouchable, book"
    })
    void itReadsTextThatTheBrowserDoesNotPointAt(String id, String meaning) {
        browser.open(sites.page(NEWS, "hard.html"));
        Object before = browser.evaluate("document.body.outerHTML");
        browser.awaitMeaning("#" + id, meaning);
        assertThat(browser.evaluate("document.body.outerHTML")).isEqualTo(before);
    }

    @Test
    @Order(5)
    void itLeavesPasswordsAndHiddenTextAlone() {
        browser.open(sites.page(NEWS, "hard.html"));
        for (String selector : List.of("#password", "#covered")) {
            browser.awaitMeaning("#input", "newspaper");
            assertSilent(selector);
        }
    }

    @Test
    @Order(6)
    void aKeyMayBeNeeded() {
        visit(NEWS, "index.html");
        browser.awaitMeaning("#word", "newspaper");
        browser.user().sendKeys(Keys.ESCAPE).perform();
        browser.inSettings(() -> hold("Shift"));
        assertSilent("#word");
        browser.user().keyDown(Keys.SHIFT).perform();
        browser.await("the pop-up", () -> browser.popupText().contains("newspaper"));
        browser.user()
                .keyUp(Keys.SHIFT)
                .moveToLocation(800, 500)
                .pause(Duration.ofMillis(400))
                .perform();
        assertThat(browser.popupText())
                .as("it stays, so that Save can be reached")
                .contains("newspaper");
        browser.user().click().perform();
        browser.awaitClosing();
        browser.inSettings(() -> hold(""));
    }

    @Test
    @Order(7)
    void theContextMenuWorksWhereItIsOff() {
        visit("127.0.0.1", "index.html");
        browser.evaluate("getSelection().selectAllChildren(document.getElementById('word'))");
        browser.useContextMenu(browser.find("#word"));
        browser.await("the pop-up", () -> browser.popupText().contains("newspaper"));
        browser.user().moveToLocation(800, 500).click().perform();
        browser.awaitClosing();
        assertSilent("#word");
    }

    @Test
    @Order(8)
    void savingAsksForPairingWhichTheServersPageAllows() throws Exception {
        visit(NEWS, "index.html");
        browser.awaitMeaning("#word", "newspaper");
        pressSave();
        browser.switchTo("options.html");
        assertThat(server.json("/api/v1/saved").get("saved")).isEmpty();
        browser.await("the button", () -> browser.find("#pair").isDisplayed());
        browser.find("#pair").click();
        browser.switchTo("pair=");
        String code = browser.find(".pair-code").getText();
        Axe.assertNothingSerious(browser.driver());
        browser.switchTo("options.html");
        browser.awaitText("#pairing", code);
        browser.switchTo("pair=");
        browser.find(".pair-request .primary").click();
        browser.awaitText(".pairings", code);
        browser.switchTo("options.html");
        browser.awaitText("#pairing", "Paired.");
    }

    @Test
    @Order(9)
    void aPlayersSubtitlesAreReadInFullScreen() throws Exception {
        visit(NEWS, "video.html");
        enterFullScreen("#player");
        browser.awaitMeaning("#subtitle", "newspaper");
        saveAndExpect("Zeitungen", "Zeitungen lügen.");
        assertThat(browser.evaluate("document.body.dataset.clicks"))
                .as("the player's own clicks")
                .isNull();
        browser.evaluate("document.exitFullscreen()");
    }

    @Test
    @Order(10)
    void aTracksSubtitlesAreReadInFullScreen() throws Exception {
        visit(NEWS, "video.html");
        enterFullScreen("#video");
        WebElement video = browser.find("#video");
        browser.await("the pop-up", () -> {
            int line = video.getSize().height / 2 - 85;
            browser.user()
                    .moveToElement(video, 1, line)
                    .moveToElement(video, 0, line)
                    .pause(Duration.ofMillis(350))
                    .perform();
            return browser.popupText().contains("shelf");
        });
        saveAndExpect("Regale", "Regale");
        browser.evaluate("document.exitFullscreen()");
    }

    @Test
    @Order(11)
    void smallFramesWithNoAddressHaveThePageShowTheirWords() {
        visit(NEWS, "frames.html");
        browser.awaitMeaning("#small", "government");
        Rectangle frame = browser.find("#small").getRect();
        assertThat(browser.inPopup("section").getRect().y)
                .isBetween(frame.y + frame.height / 2, frame.y + frame.height + 10);
        browser.awaitMeaning("#written", "newspaper");
        browser.find("button").click();
        browser.awaitMeaning("#written", "shelf");
    }

    @Test
    @Order(12)
    void theToolbarsMenuLeavesOneSiteOutOfAll() {
        visit("other.localhost", "index.html");
        browser.willAllow("http://*/*", "https://*/*");
        browser.inSettings(() -> {
            browser.find("#all-sites").click();
            browser.awaitBadge("on");
            // WebDriver cannot press the toolbar's button. In a tab behind the page, the menu takes that page as its
            // own.
            browser.evaluate(
                    """
                    chrome.tabs.query({url: 'http://other.localhost/*'})
                        .then(([{id}]) => chrome.tabs.update(id, {active: true}))
                        .then(() => chrome.tabs.create({url: '/extension/menu.html', active: false}))
                        .then(() => new Promise(function wait(done) {
                            const menu = chrome.extension.getViews().find(view => view.document.getElementById('site-0'));
                            menu ? done() : setTimeout(wait, 50, done);
                        }))""");
        });
        browser.switchTo("menu.html");
        assertThat(browser.texts(".choice:has(:checked)"))
                .containsExactly("On for this page", "Always on http://other.localhost", "Always on all sites");
        Axe.assertNothingSerious(browser.driver());
        browser.find("#site-0").click();
        browser.awaitBadge("");
        visit("other.localhost", "index.html");
        assertSilent("#word");
        browser.open(sites.page("another.localhost", "index.html"));
        browser.awaitMeaning("#word", "newspaper");

        browser.inSettings(() -> {
            browser.find("#all-sites").click();
            browser.awaitBadge("");
            browser.awaitText("#sites", NEWS);
        });
    }

    @Test
    @Order(13)
    void aWordSavedInAFrameAfterRestartsIsMarkedInTheReaderAndExported() throws Exception {
        browser.inSettings(() -> allow(BOOKS));
        browser.restart();
        visit(NEWS, "index.html");
        browser.awaitMeaning("#word", "newspaper");
        browser.user().sendKeys(Keys.ESCAPE).perform();
        browser.find("a").click();
        browser.driver().switchTo().frame(browser.find("#book[src]"));
        browser.awaitMeaning("#word", "book");
        saveAndExpect("Книгите", "Книгите са на масата.");
        // Axe sees only into open shadow roots.
        browser.evaluate(
                "void Object.defineProperty(arguments[0].getRootNode().host, 'shadowRoot', {value: arguments[0].getRootNode()})",
                browser.inPopup("section"));
        Axe.assertNothingSerious(browser.driver());
        assertThat(browser.popupText()).contains("book");

        server.restart();
        browser.closeTabs();
        browser.open(server.uri("/?view=read"));
        browser.shown("#pasted").sendKeys("Правителството чете книгата.");
        browser.find(".reader-start .primary").click();
        browser.awaitText(".book-page mark.saved", "книгата");
        assertThat(browser.texts(".book-page mark.saved")).containsExactly("книгата");
        browser.awaitMeaning(".book-page p", "government");
        Axe.assertNothingSerious(browser.driver());

        browser.open(server.uri("/?view=saved"));
        browser.awaitText(".saved-list li", "Книгите");
        browser.find("#export").click();
        Path export = browser.downloads.resolve("glossator-anki.txt");
        browser.await("the download", () -> export.toFile().length() > 0);
        assertThat(Files.readAllLines(export))
                .anySatisfy(note -> assertThat(note).contains("<b>Книгите</b> са на масата.", "книга", "book"));
    }
}
