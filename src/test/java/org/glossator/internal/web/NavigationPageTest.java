package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationPageTest extends InReader {
    private static final String GERMAN = "Die Zeitung liegt im Regal, und die Zeitungen liegen auf dem Regal daneben.";

    private static String value(String selector) {
        return browser.find(selector).getDomProperty("value");
    }

    @Test
    void thereAreFourTabsAndTheRestAreUnderTools() {
        assertThat(browser.texts(".masthead nav a"))
                .containsExactly("Look up", "Read", "Words", "Dictionaries", "Tools");
        browser.find("nav a[href*=tools]").click();
        browser.awaitText(".tools", "Grammar of a text");
        assertThat(browser.all(".tools a")).hasSize(6);
        Axe.assertNothingSerious(browser.driver());
    }

    @ParameterizedTest
    @CsvSource({
        "search, Look up, The word",
        "words, Words, Words I added",
        "dictionaries, Dictionaries, Dictionaries",
        "tag, Tools, Grammar of a text",
        "corpora, Tools, Search your texts",
        "report, Tools, Unknown words",
        "expand, Tools, Grow a word list",
        "compounds, Tools, How languages build words",
        "embedding, Tools, pop-up"
    })
    void everyOldAddressOpensItsViewUnderItsTab(String view, String tab, String heading) {
        browser.open(server.uri("/?view=" + view));
        browser.awaitText("h1", heading);
        assertThat(browser.texts(".masthead nav a:not([aria-current=false])")).containsExactly(tab);
    }

    @Test
    void theChosenLanguageIsRememberedButChangesNoLink() {
        browser.open(server.uri("/"));
        browser.find("#lang [value=de]").click();
        browser.open(server.uri("/"));
        browser.awaitText("#lang :checked", "German");
        browser.open(server.uri("/?view=words"));
        browser.awaitText("#words-lang :checked", "German");
        browser.open(server.uri("/?q=книгите"));
        browser.awaitText(".summary", "Bulgarian");

        script("localStorage['glossator.language.v1'] = '\"fi\"'");
        browser.open(server.uri("/"));
        browser.find(".examples");
        assertThat(value("#lang")).isEmpty();
    }

    @Test
    void aWordOfTwoLanguagesSaysSo() throws IOException {
        server.importFile(Files.writeString(folder.resolve("ru.tsv"), "етикет\tetiquette\n"), "ru");
        browser.open(server.uri("/?lang=bg&q=етикет"));
        browser.awaitText(".elsewhere", "етикет is also a word of Russian (“etiquette”).");
        Axe.assertNothingSerious(browser.driver());
        browser.find(".elsewhere a").click();
        browser.awaitText(".summary", "Russian");
        browser.awaitText(".elsewhere", "also a word of Bulgarian");
        browser.open(server.uri("/?lang=de&q=книгите"));
        browser.awaitText(".elsewhere", "книгите is a word of Bulgarian (книга “book”).");
        browser.open(server.uri("/?q=книгите"));
        browser.find(".card");
        assertThat(browser.all(".elsewhere")).isEmpty();
    }

    @Test
    void theReportDetectsItsLanguage() {
        browser.open(server.uri("/?view=report"));
        browser.find("#report-text").sendKeys(GERMAN);
        browser.find(".report .primary").click();
        browser.awaitText("#report-language", "German");
    }

    @Test
    void aTextOfAnotherLanguageIsOfferedToThatLanguagesCorpora() throws IOException {
        browser.open(server.uri("/?view=corpora&lang=bg"));
        browser.awaitText("#shelf h2", "No Bulgarian corpus");
        browser.find("#shelf [type=file]")
                .sendKeys(Files.writeString(folder.resolve("press.txt"), GERMAN).toString());
        browser.awaitText("dialog", "press.txt looks like German");
        browser.find("dialog [value=de]").click();
        browser.awaitText("#shelf h2", "Your German corpora");
    }
}
