package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

class ShelfPageTest extends InReader {
    /** The first paragraph that can be seen under the bar. */
    private static final String AT_TOP =
            """
            const bar = document.querySelector('.book > header').getBoundingClientRect().bottom;
            const seen = [...document.querySelectorAll('.book-page > *')];
            return seen.find((block) => block.getBoundingClientRect().bottom > bar + 12).textContent;
            """;

    /** A book and its place, as the first release stored them. */
    private static final String FIRST_RELEASE =
            """
            const done = arguments[0];
            const blocks = Array.from({length: 100}, (_, i) => ({text: `Ред ${i}. ` + 'книгите са тук. '.repeat(8)}));
            localStorage['glossator.reader.places.v1'] = '[{"book":"100:-270054794","page":2,"language":"de"}]';
            const opening = indexedDB.open('glossator.reader.book.v1');
            opening.onsuccess = () => {
              const transaction = opening.result.transaction('books', 'readwrite');
              transaction.objectStore('books').put({book: {title: 'Pasted text', blocks}}, 'open');
              transaction.oncomplete = () => done();
            };
            """;

    private static String lines(String pattern, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(number -> pattern.formatted("Ред " + number + ". " + "книгите са тук. ".repeat(8)))
                .collect(Collectors.joining());
    }

    private static void awaitAtTop(String text) {
        browser.await(
                text + " at the top",
                () -> !browser.all(".book-page > *").isEmpty()
                        && String.valueOf(script(AT_TOP)).startsWith(text));
    }

    private static void scrollTo(String text) {
        script(
                """
                const block = [...document.querySelectorAll('.book-page p')].find((p) => p.textContent.startsWith(arguments[0]));
                const rested = new Promise((resolve) => addEventListener('scroll', resolve, {once: true}));
                scrollBy(0, block.getBoundingClientRect().top - document.querySelector('.book > header').offsetHeight - 4);
                return rested.then(() => null);
                """,
                text);
    }

    private static void press(Keys key) {
        new Actions(browser.driver()).sendKeys(key).perform();
    }

    @Test
    void eachBookKeepsItsLineAtAnyWidthAndSizeOfType() throws IOException {
        open("long.txt", lines("%s\n", 0, 100).getBytes(UTF_8));
        awaitAtTop("Ред 0.");
        press(Keys.RIGHT);
        press(Keys.RIGHT);
        press(Keys.LEFT);
        assertThat(browser.find("#page-number").getDomProperty("value")).isEqualTo("2");
        scrollTo("Ред 37.");
        String size = browser.find(".book-page").getCssValue("font-size");
        browser.find("#larger").click();
        String larger = browser.find(".book-page").getCssValue("font-size");
        assertThat(Double.parseDouble(larger.replace("px", "")))
                .isGreaterThan(Double.parseDouble(size.replace("px", "")));
        awaitAtTop("Ред 37.");

        browser.find("#close-book").click();
        browser.awaitText(".spine", "36% read");
        paste("Друг текст");
        browser.driver().navigate().refresh();
        browser.awaitText(".book-page", "Друг текст");
        assertThat(browser.find(".book-page").getCssValue("font-size")).isEqualTo(larger);
        browser.find("#close-book").click();
        browser.awaitText(".spine", "long.txt");
        assertThat(browser.texts(".spine b")).containsExactly("Друг текст", "long.txt");
        Axe.assertNothingSerious(browser.driver());

        browser.resize(360, 700);
        browser.all(".spine").get(1).click();
        awaitAtTop("Ред 37.");
        scrollTo("Ред 41.");
        browser.driver().navigate().refresh();
        awaitAtTop("Ред 41.");
    }

    @Test
    void pastedTextIsDroppedOnlyAfterAQuestion() {
        paste("книгите са тук");
        browser.find("#close-book").click();
        browser.awaitText(".spine", "Pasted text");
        browser.find(".bookcase .button").click();
        browser.awaitText("dialog", "its only copy");
        browser.find("dialog [value=keep]").click();
        openReader();
        browser.awaitText(".spine", "книгите са тук");
        browser.find(".bookcase .button").click();
        browser.find("dialog [value=remove]").click();
        browser.await("an empty shelf", () -> browser.all(".spine").isEmpty());
    }

    @Test
    void pastedTextThatCouldNotBeShelvedIsNotClosedUnasked() {
        script("IDBObjectStore.prototype.put = () => { throw new DOMException('full', 'QuotaExceededError'); }");
        paste("книгите са тук");
        browser.awaitText(".error", "not on your shelf");
        browser.find("#close-book").click();
        browser.find("dialog [value=keep]").click();
        assertThat(browser.texts(".book-page")).containsExactly("книгите са тук");
    }

    @Test
    void theFirstReleasesBookOpensAtItsPageInItsLanguageAndJoinsTheShelf() {
        browser.driver().executeAsyncScript(FIRST_RELEASE);
        browser.driver().navigate().refresh();
        awaitAtTop("Ред 58.");
        browser.await("German", () -> "de".equals(browser.find("#book-language").getDomProperty("value")));
        browser.awaitText(".pager", "of 4");
        browser.find("#close-book").click();
        browser.awaitText(".spine", "Pasted text · 57% read");
        openReader();
        browser.find(".spine").click();
        awaitAtTop("Ред 58.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    properties='nav' | <html xmlns='http://www.w3.org/1999/xhtml' xmlns:epub='http://www.idpf.org/2007/ops'><body><nav epub:type='landmarks'><ol><li><a href='../a.xhtml'>Корица</a></li></ol></nav><nav epub:type='toc'><ol><li><a href='../a.xhtml'>Първа</a><ol><li><a href='../a.xhtml#%D1%8E'>Втора</a></li></ol></li><li><a href='gone.xhtml'>Трета</a></li></ol></nav></body></html>
                    media-type='application/x-dtbncx+xml' | <ncx xmlns='http://www.daisy.org/z3986/2005/ncx/'><navMap><navPoint><navLabel><text>Първа</text></navLabel><content src='../a.xhtml'/><navPoint><navLabel><text>Втора</text></navLabel><content src='../a.xhtml#ю'/></navPoint></navPoint></navMap></ncx>
                    """)
    void anEpubsOwnContentsLeadToTheirLines(String declaration, String contents) throws IOException {
        String body = lines("<p>%s</p>", 0, 35) + "<a id='ю'/>" + lines("<p>%s</p>", 35, 70);
        open(
                "book.epub",
                zip(
                        UTF_8,
                        "META-INF/container.xml",
                        "<container><rootfiles><rootfile full-path='book.opf'/></rootfiles></container>",
                        "a.xhtml",
                        "<html xmlns='http://www.w3.org/1999/xhtml'><body>" + body + "</body></html>",
                        "toc/toc.xml",
                        contents,
                        "book.opf",
                        "<package><manifest><item id='a' href='a.xhtml'/><item id='toc' href='toc/toc.xml' "
                                + declaration + "/></manifest><spine><itemref idref='a'/></spine></package>"));
        awaitAtTop("Ред 0.");
        assertThat(browser.texts("#chapter option")).map(String::strip).containsExactly("Първа", "Втора");
        new Select(browser.find("#chapter")).selectByIndex(1);
        awaitAtTop("Ред 35.");
    }
}
