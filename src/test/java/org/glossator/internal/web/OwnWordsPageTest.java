package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class OwnWordsPageTest extends InBrowser {
    private static final List<String> CELLS = List.of("NOM;SG", "GEN;SG", "ACC;SG", "NOM;PL", "GEN;PL", "ACC;PL");

    @BeforeAll
    static void importRussian(@TempDir Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String person : List.of("тренер", "фермер", "инженер", "офицер")) {
            lines.addAll(decline(person, "", "а", "а", "ы", "ов", "ов"));
        }
        for (String thing : List.of("катер", "номер", "вечер")) {
            lines.addAll(decline(thing, "", "а", "", "а", "ов", "а"));
        }
        server.importFile(Files.write(folder.resolve("ru.unimorph"), lines), "ru");
        server.importFile(Files.writeString(folder.resolve("ru.tsv"), "тренер\tcoach\nпринтер\tprinter\n"), "ru");
    }

    private static List<String> decline(String lemma, String... endings) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < endings.length; i++) {
            lines.add(lemma + "\t" + lemma + endings[i] + "\tN;MASC;" + CELLS.get(i));
        }
        return lines;
    }

    private static void open(String address) {
        browser.open(server.uri(address));
    }

    private static void add(String lemma, String meaning) {
        open("/?view=words&lang=ru&pos=NOUN&lemma=" + lemma);
        browser.find(".candidate");
        browser.find("#meanings").sendKeys(meaning);
        browser.find("#save").click();
        browser.awaitText("#own", lemma);
    }

    @Test
    void anAddedWordIsFoundInItsGenitivePluralAfterARestart() throws IOException {
        open("/?view=words&lang=ru");
        browser.find("#lemma").sendKeys("блогер", Keys.ENTER);
        browser.find(".candidate");
        browser.find("#meanings").sendKeys("blogger");
        browser.find("#save").click();
        browser.awaitText("#own", "blogger");

        server.restart();

        open("/?lang=ru&q=блогеров");
        assertThat(browser.find(".card .sentence").getText())
                .startsWith("блогеров is the ")
                .contains("genitive")
                .endsWith("plural of блогер.");
        assertThat(browser.find(".card .meaning").getText()).isEqualTo("blogger");
    }

    @Test
    void marksTheCellsThatDifferAndSavesTheChosenTable() {
        open("/?view=words&lang=ru&lemma=тостер");
        WebElement other = browser.find(".candidate:nth-child(2)");
        assertThat(browser.all(".candidate:first-child mark")).isEmpty();
        assertThat(browser.texts(".candidate:nth-child(2) tr:has(mark) th"))
                .containsExactly("nominative", "accusative");
        String table = other.findElement(By.tagName("table")).getText();

        other.findElement(By.tagName("input")).click();
        assertThat(browser.texts(".candidate:first-child tr:has(mark) th")).containsExactly("nominative", "accusative");
        browser.find("#save").click();
        browser.find("[aria-label='Change тостер']").click();
        browser.awaitText(".candidate:first-child", "As saved");
        assertThat(browser.find(".candidate table").getText()).isEqualTo(table);
    }

    @Test
    void aWordIsChangedRemovedAndBroughtBack() {
        add("хакер", "<img src=x>");
        browser.awaitText("#own", "<img src=x>");
        browser.find("[aria-label='Change хакер']").click();
        browser.awaitText(".candidate", "As saved");
        browser.find("#meanings").sendKeys("\nhacker");
        browser.find("#save").click();
        browser.awaitText("#own", "<img src=x>; hacker");

        browser.find("[aria-label='Remove хакер']").click();
        browser.await("the word to go", () -> browser.all("[aria-label='Remove хакер']")
                .isEmpty());
        browser.find(".done button").click();
        browser.awaitText("#own", "<img src=x>; hacker");
    }

    @Test
    void aGuessOpensInTheEditorFromTheReviewListAndFromItsCard() {
        open("/?view=words&lang=ru");
        browser.find("[aria-label='Review принтер']").click();
        browser.awaitText(".candidate", "принтеров");

        open("/?lang=ru&q=принтеров");
        browser.find(".card a[href*='view=words']").click();
        browser.awaitText(".candidate", "принтеров");
        assertThat(browser.find("#lemma").getDomProperty("value")).isEqualTo("принтер");
    }

    @Test
    void asksForTheTokenUntilItIsRight() {
        open("/?view=words&lang=ru&lemma=стример");
        browser.find(".candidate");
        // A server on loopback wants no token, so the page is given the answers of one that does.
        browser.driver()
                .executeScript(
                        """
                const realFetch = fetch;
                window.fetch = async (url, options) => {
                    if (url.endsWith('access')) return Response.json({write: 'token', read: 'token'});
                    const refused = options.method && options.headers.get('Authorization') !== 'Bearer right';
                    return refused ? Response.json({}, {status: 401}) : realFetch(url, options);
                };
                """);
        browser.find("#save").click();
        browser.find("dialog input").sendKeys("wrong", Keys.ENTER);
        browser.awaitText("dialog", "refused");
        browser.find("dialog input").sendKeys("right", Keys.ENTER);

        browser.find("[aria-label='Remove стример']").click();
        browser.awaitText(".done", "Removed стример");
    }

    @Test
    void explainsThatWritingIsOff() {
        open("/?view=words&lang=ru&lemma=дилер");
        browser.find(".candidate");
        browser.driver().executeScript("window.fetch = async () => Response.json({write: 'off'})");
        browser.find("#save").click();
        browser.awaitText(".keep [role=alert]", "takes no changes");
    }

    @Test
    void fitsAPhone() {
        browser.resize(340, 700);
        open("/?view=words&lang=ru&lemma=спикер");
        browser.find(".candidate");
        assertThat(browser.driver()
                        .executeScript(
                                "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
    }
}
