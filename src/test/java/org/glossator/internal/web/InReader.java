package org.glossator.internal.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What a test of reading and saving starts from: a browser that remembers nothing, and no saved words. */
abstract class InReader extends InBrowser {
    @TempDir
    Path folder;

    @BeforeEach
    void forgetEverything() throws IOException {
        Files.deleteIfExists(server.home().resolve("saved/words.jsonl"));
        String origin = "http://" + server.uri("/").getAuthority();
        browser.driver()
                .executeCdpCommand("Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "all"));
        openReader();
    }

    static void openReader() {
        browser.open(server.uri("/?view=read"));
        browser.awaitText(".reader-start h1", "Read");
    }

    static Object script(String source, Object... arguments) {
        return browser.driver().executeScript(source, arguments);
    }

    void open(String name, byte[] content) throws IOException {
        browser.find("#file")
                .sendKeys(Files.write(folder.resolve(name), content).toString());
    }

    static byte[] zip(Charset charset, String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(charset));
            }
        }
        return bytes.toByteArray();
    }

    static void paste(String text) {
        browser.shown("#pasted").sendKeys(text);
        browser.find(".reader-start .primary").click();
        browser.awaitText(".book-page", text);
    }

    /** Rests the mouse on the first word of the page, and returns the pop-up. */
    static WebElement hover() {
        WebElement paragraph = browser.find(".book-page p");
        new Actions(browser.driver())
                .moveToElement(paragraph, 20 - paragraph.getSize().getWidth() / 2, 0)
                .perform();
        return browser.find("glossator-popup").getShadowRoot().findElement(By.cssSelector("section"));
    }

    /** Presses a button of the pop-up on the first word, and waits for what it then says. */
    static void pressInPopup(String button, String outcome) {
        WebElement popup = hover();
        popup.findElement(By.cssSelector(button)).click();
        browser.await(outcome, () -> popup.getText().contains(outcome));
    }

    static void openWords() {
        browser.find("nav a[href*='view=saved']").click();
        browser.awaitText("h1", "Saved words");
    }
}
