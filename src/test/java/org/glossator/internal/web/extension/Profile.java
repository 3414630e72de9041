package org.glossator.internal.web.extension;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.glossator.internal.web.Pages;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A browser with the built extension in it, and a profile that outlasts a restart. */
abstract class Profile extends Pages implements AutoCloseable {
    /** The build zips this folder. */
    static final Path BUILT = Path.of("target", "extension").toAbsolutePath();

    private static final String DEFAULT_SERVER = "http://127.0.0.1:8080/";

    final Path unpacked;
    final Path data;
    final Path downloads;
    private RemoteWebDriver driver;

    Profile(Path folder) {
        unpacked = folder.resolve("unpacked");
        data = folder.resolve("profile");
        downloads = folder.resolve("downloads");
    }

    abstract RemoteWebDriver launch();

    /** Has the browser's question about these sites answered with yes, when it comes. */
    abstract void willAllow(String... patterns);

    /** Chooses the extension's item in the context menu of the selection, which is at that element. */
    abstract void useContextMenu(WebElement selected);

    abstract String extensionAddress();

    /** Installs a copy that looks for its server at this address, so that no test calls a port that is not its own. */
    void install(URI defaultServer) throws IOException {
        Files.createDirectories(data);
        Files.createDirectories(downloads);
        PathUtils.copyDirectory(BUILT, Files.createDirectories(unpacked));
        Path settings = unpacked.resolve("extension/settings.js");
        assertThat(settings).content().containsOnlyOnce(DEFAULT_SERVER);
        Files.writeString(settings, Files.readString(settings).replace(DEFAULT_SERVER, defaultServer.toString()));
        start();
    }

    void restart() {
        close();
        start();
    }

    private void start() {
        driver = launch();
        driver.manage().window().setSize(new Dimension(1100, 900));
    }

    @Override
    public RemoteWebDriver driver() {
        return driver;
    }

    @Override
    public void close() {
        if (driver != null) {
            driver.quit();
            driver = null;
        }
    }

    Object evaluate(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    Actions user() {
        return new Actions(driver, Duration.ZERO);
    }

    List<String> tabs() {
        return List.copyOf(driver.getWindowHandles());
    }

    /** Goes to the tab whose address has this part, once there is one. */
    void switchTo(String part) {
        await("a tab at " + part, () -> tabs().stream()
                .anyMatch(tab -> driver.switchTo().window(tab).getCurrentUrl().contains(part)));
    }

    /** Leaves one new tab. */
    void closeTabs() {
        List<String> old = tabs();
        String kept = driver.switchTo()
                .window(old.get(0))
                .switchTo()
                .newWindow(WindowType.TAB)
                .getWindowHandle();
        old.forEach(tab -> driver.switchTo().window(tab).close());
        driver.switchTo().window(kept);
    }

    void openSettings() {
        open(URI.create(extensionAddress() + "options.html"));
        find("#all-sites");
        find("#hold");
    }

    /** Does something in the settings, in a tab of their own, and comes back. */
    void inSettings(Runnable action) {
        String page = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        openSettings();
        action.run();
        driver.close();
        driver.switchTo().window(page);
    }

    /** The pop-up's text, which the page's scripts cannot read but WebDriver can; empty if none is open. */
    String popupText() {
        try {
            return all("glossator-popup").isEmpty() ? "" : inPopup("section").getText();
        } catch (WebDriverException closedMeanwhile) {
            return "";
        }
    }

    WebElement inPopup(String selector) {
        return find("glossator-popup").getShadowRoot().findElement(By.cssSelector(selector));
    }

    /** Puts the mouse a little way into an element, on the first word of its one line. */
    void pointAt(String selector) {
        WebElement element = find(selector);
        int start = 14 - element.getSize().width / 2;
        user().moveToElement(element, start + 1, 0)
                .moveToElement(element, start, 0)
                .perform();
    }

    /** Points anew until the pop-up shows, since nothing tells when a page has got the script. */
    void awaitMeaning(String selector, String meaning) {
        await("'" + meaning + "' over " + selector, () -> {
            pointAt(selector);
            user().pause(Duration.ofMillis(350)).perform();
            return popupText().contains(meaning);
        });
    }

    void awaitClosing() {
        await("no pop-up", () -> all("glossator-popup").isEmpty());
    }

    /** From a page of the extension, waits until the toolbar's badges, of all tabs together, read so. */
    void awaitBadge(String text) {
        String script =
                """
                chrome.tabs.query({}).then(tabs => Promise.all(tabs.map(({id}) => chrome.action.getBadgeText({tabId: id}))))
                    .then(badges => badges.join(''))""";
        await("the badge '" + text + "'", () -> text.equals(evaluate(script)));
    }
}
