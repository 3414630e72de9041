package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;

class ReaderPageTest extends InReader {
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

    @Test
    void marksTheWordsThatNoDictionaryLists() {
        paste("книгите на правитеството");
        browser.find("#mark-unlisted").click();
        browser.awaitText(".book-page mark", "правитеството");
        assertThat(browser.texts(".book-page mark")).doesNotContain("книгите");
        assertThat(browser.texts(".book-page p")).containsExactly("книгите на правитеството");

        browser.find("#mark-unlisted").click();
        browser.await("no marks", () -> browser.all(".book-page mark").isEmpty());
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
        browser.find("#close-book").click();
        browser.await("one book", () -> browser.all(".spine").size() == 1);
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
