package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.support.ui.Select;

class ReportPageTest extends InBrowser {
    @Test
    void aTextGivesChartsATableDownloadsAndAWayToMyWords(@TempDir Path folder) throws IOException {
        Path text =
                Files.writeString(folder.resolve("a.txt"), "книга ".repeat(30) + "< правитеството > щъфцъг щъфцъг.");
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.open(server.uri("/?view=report&lang=bg"));
        browser.awaitText("#report-corpus", "A text");
        browser.find("#report-file").sendKeys(text.toString());
        browser.await("the text", () -> !"".equals(browser.find("#report-text").getDomProperty("value")));
        browser.find(".report .primary").click();

        browser.awaitText(".totals", "Unknown: 3 of 33 words (9.1%)");
        assertThat(browser.all(".chart svg")).hasSize(4);
        assertThat(browser.texts(".unknown-words tbody th")).containsExactly("щъфцъг", "правитеството");

        browser.find("[data-file='words.tsv']").click();
        Path saved = folder.resolve("unknown-bg-words.tsv");
        browser.await("the download", () -> saved.toFile().length() > 0);
        assertThat(Files.readString(saved)).contains("\nщъфцъг\t2\t");

        new Select(browser.find("#report-kind")).selectByValue("misspelling");
        assertThat(browser.texts(".unknown-words .example"))
                .singleElement()
                .asString()
                .contains("< правитеството >");
        browser.find(".adopt").click();
        browser.await("the editor", () -> browser.all(".words input").stream()
                .anyMatch(input -> "правитеството".equals(input.getDomProperty("value"))));
        browser.driver().navigate().back();
        browser.awaitText(".totals", "Unknown: 3");
    }
}
