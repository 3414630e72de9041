package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;

class ReaderPageTest extends InBrowser {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final String FB2 =
            """
            <?xml version="1.0" encoding="windows-1251"?>
            <FictionBook xmlns="http://www.gribuser.ru/xml/fictionbook/2.0">
            <description><title-info><book-title>Книжарят</book-title><lang>bg</lang></title-info></description>
            <body><section><title><p>Утро</p></title><p><emphasis>кни</emphasis>гите &mdash; А & Б</p></section>
            <section><title><p>Вечер</p></title><p>Край.</p></section></body>
            <binary id="cover">AAAA</binary></FictionBook>
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void openAnEmptyReader() {
        String origin = "http://" + server.uri("/").getAuthority();
        browser.driver()
                .executeCdpCommand("Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "all"));
        browser.open(server.uri("/?view=read"));
        browser.awaitText(".reader-start h1", "Read");
    }

    private void open(String name, byte[] content) throws IOException {
        browser.find("#file")
                .sendKeys(Files.write(folder.resolve(name), content).toString());
    }

    private static byte[] zip(Charset charset, String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(charset));
            }
        }
        return bytes.toByteArray();
    }

    private static void paste(String text) {
        browser.find("#pasted").sendKeys(text);
        browser.find(".reader-start .primary").click();
        browser.awaitText(".book-page", text);
    }

    /** Rests the mouse on the first word of the page, and returns the pop-up. */
    private static WebElement hover() {
        WebElement paragraph = browser.find(".book-page p");
        new Actions(browser.driver())
                .moveToElement(paragraph, 20 - paragraph.getSize().getWidth() / 2, 0)
                .perform();
        return browser.find("glossator-popup").getShadowRoot().findElement(By.cssSelector("section"));
    }

    @Test
    void aWordIsExplainedSavedExportedAndRemoved() throws IOException {
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        paste("книгите са <b>тук</b>");
        WebElement popup = hover();
        assertThat(popup.getText()).contains("книга", "book");
        popup.findElement(By.cssSelector("button")).click();
        browser.awaitText(".saved li", "книга — book");

        browser.driver().navigate().refresh();
        browser.awaitText(".book-page", "книгите");
        browser.awaitText(".saved .context", "книгите са <b>тук</b>");
        browser.find("#export").click();
        Path export = folder.resolve("glossator-anki.txt");
        browser.await("the download", () -> export.toFile().length() > 0);
        assertThat(Files.readAllLines(export, UTF_8))
                .startsWith("#separator:Tab", "#html:true")
                .endsWith(
                        "книгите<br>книгите са &#60;b&#62;тук&#60;/b&#62;\tкнига<br>definite plural<br>book\tglossator bg");

        browser.find(".saved li button").click();
        browser.awaitText(".saved h2", "(0)");
    }

    @Test
    void damagedSavedWordsAreNotWrittenOver() {
        browser.driver().executeScript("localStorage['glossator.reader.words.v1'] = '[{'");
        paste("книгите");
        WebElement popup = hover();
        popup.findElement(By.cssSelector("button")).click();
        browser.await("a refusal", () -> popup.getText().contains("cannot be read"));
        assertThat(browser.driver().executeScript("return localStorage['glossator.reader.words.v1']"))
                .isEqualTo("[{");
    }

    @Test
    void marksTheWordsThatNoDictionaryLists() {
        paste("книгите на правитеството");
        browser.find("#mark-unlisted").click();
        browser.awaitText(".book-page mark", "правитеството");
        assertThat(browser.texts(".book-page mark")).doesNotContain("книгите");
        assertThat(browser.texts(".book-page p")).containsExactly("книгите на правитеството");

        browser.find("#mark-unlisted").click();
        assertThat(browser.all(".book-page mark")).isEmpty();
    }

    @Test
    void anEpubIsReadInSpineOrderAndKeepsItsPlace() throws IOException {
        String chapter = "<html xmlns='http://www.w3.org/1999/xhtml'><head><title/></head><body>%s</body></html>";
        byte[] epub = zip(
                UTF_8,
                "META-INF/container.xml",
                "<container><rootfiles><rootfile full-path='b/book.opf'/></rootfiles></container>",
                "b/a.xhtml",
                chapter.formatted("<h1>Вечер</h1><p>Край.</p>"),
                "b/глава 1.xhtml",
                chapter.formatted("<h1>Утро</h1><p><b>кни</b>гите<img src='/missing.png'/></p><script>1</script>"),
                "b/book.opf",
                """
                <package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">
                <metadata><dc:title>Книжарят</dc:title><dc:language>bg-BG</dc:language></metadata>
                <manifest><item id="a" href="a.xhtml"/><item id="z" href="глава%201.xhtml"/></manifest>
                <spine><itemref idref="z"/><itemref idref="a"/></spine></package>
                """);
        open("book.epub", epub);
        browser.awaitText(".book h1", "Книжарят");
        assertThat(browser.texts("#chapter option")).containsExactly("Утро", "Вечер");
        assertThat(browser.find(".book-page").getDomProperty("innerHTML")).isEqualTo("<h2>Утро</h2><p>книгите</p>");
        assertThat(hover().getText()).contains("book");

        browser.find("#next").click();
        browser.find("#close-book").click();
        browser.awaitText(".reader-start h1", "Read");
        open("renamed.epub", epub);
        browser.awaitText(".book-page", "Край.");
    }

    @Test
    void anFb2IsReadInItsDeclaredEncodingZippedOrNot() throws IOException {
        open("book.fb2", FB2.getBytes(CYRILLIC));
        browser.awaitText(".book-page", "книгите — А & Б");
        assertThat(browser.texts("#chapter option")).containsExactly("Утро", "Вечер");
        assertThat(browser.find("#encoding").isDisplayed()).isFalse();

        open("book.fb2.zip", zip(CYRILLIC, "book.fb2", FB2.replace("Утро", "Обед")));
        browser.awaitText(".book-page h2", "Обед");
    }

    @Test
    void onlyTextIsTakenFromHtml() throws IOException {
        open(
                "page.html",
                "<p>една <a href=x>книга</a><script>alert(1)</script><img src=x onerror=alert(1)><li>две"
                        .getBytes(UTF_8));
        browser.awaitText(".book-page", "две");
        assertThat(browser.find(".book-page").getDomProperty("innerHTML")).isEqualTo("<p>една книга</p><p>две</p>");
        // Chromium remarks on a handler while parsing it, even in an inert document. Nothing else may be logged.
        assertThat(browser.driver().manage().logs().get(LogType.BROWSER).getAll())
                .allMatch(entry -> entry.getMessage().matches("(?s).*markup.js.*inline event handler.*"));
    }

    @Test
    void aGuessedEncodingCanBeChanged() throws IOException {
        open("old.txt", "Това са книгите".getBytes(Charset.forName("x-MacCyrillic")));
        browser.awaitText(".encoding", "is a guess");
        new Select(browser.find("#encoding")).selectByVisibleText("x-mac-cyrillic");
        browser.awaitText(".book-page", "Това са книгите");
    }

    @Test
    void aFileThatCannotBeReadSaysWhyAndLeavesTheTextOpen() throws IOException {
        paste("книгите");
        open("cut.epub", Arrays.copyOf(zip(UTF_8, "mimetype", "application/epub+zip"), 60));
        browser.awaitText(".error", "cut.epub. The archive is damaged");
        open("huge.fb2.zip", zip(UTF_8, "huge.fb2", " ".repeat(51 << 20)));
        browser.awaitText(".error", "more than 50 MB");
        open("paper.pdf", "%PDF-1.7".getBytes(UTF_8));
        browser.awaitText(".error", "not a text, HTML, FB2 or EPUB file");
        open("empty.txt", new byte[0]);
        browser.awaitText(".error", "no text");
        assertThat(browser.texts(".book-page")).containsExactly("книгите");
    }
}
