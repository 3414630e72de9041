package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

class ReadOnlyPageTest extends InBrowser {
    @BeforeAll
    static void restart() throws IOException {
        server.restartReadOnly();
    }

    @ParameterizedTest
    @CsvSource({"dictionaries, .language li", "corpora, #shelf h2", "words, #own"})
    void aViewShowsWhatThereIsAndSaysWhyItOffersNoChange(String view, String content) {
        browser.open(server.uri("/?lang=bg&view=" + view));
        browser.awaitText(".if-read-only", "This server is read-only");
        browser.await(content, () -> browser.find(content).isDisplayed());
        assertThat(browser.all("main button, main input")).isNotEmpty().noneMatch(WebElement::isDisplayed);
    }
}
