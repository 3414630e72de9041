package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class CorporaPageTest extends InBrowser {
    private static final String SENTENCE =
            """
            1\tEr\ter\tPRON\t_\t_\t_\t_\t_\t_
            2\tliest\tlesen\tVERB\t_\t_\t_\t_\t_\t_
            3\t%s\t_\tADJ\t_\t_\t_\t_\t_\t_
            4\t%s\tZeitung\tNOUN\t_\t_\t_\t_\t_\t_
            5\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

            """;

    @TempDir
    Path folder;

    @Test
    void addsSearchesQuotesAndRemovesACorpus() throws Exception {
        String text = SENTENCE.formatted("<i>alte</i>", "Zeitungen").repeat(22) + SENTENCE.formatted("jede", "Zeitung");
        Path file = Files.writeString(folder.resolve("press.conllu"), text);
        browser.open(server.uri("/?view=corpora&lang=de"));
        browser.awaitText("#shelf h2", "No German corpus yet");
        browser.find("#shelf [type=file]").sendKeys(file.toString());
        browser.awaitText("#shelf li", "115 tokens, 23 sentences");
        browser.find("#shelf [type=file]").sendKeys(file.toString());
        browser.awaitText("dialog", "the earlier press.conllu");
        browser.find("dialog [value=keep]").click();

        browser.find("#concordance [name=q]").sendKeys("[lemma=", Keys.ENTER);
        browser.find("#results [role=alert]");
        browser.find("#concordance [name=q]").sendKeys("\"Zeitung\"]", Keys.ENTER);
        browser.awaitText(".summary", "23 hits");
        assertThat(browser.texts(".counts li")).containsExactly("Zeitungen 22", "Zeitung 1");
        assertThat(browser.texts(".kwic mark")).hasSize(20).containsOnly("Zeitungen");
        assertThat(browser.find(".kwic .left").getText()).endsWith("liest <i>alte</i>");

        pageSortAndDownload();

        browser.open(server.uri("/?lang=de&q=Zeitungen"));
        browser.awaitText(".attested a", "23 times in your corpora");
        assertThat(browser.texts(".attested mark")).containsExactlyInAnyOrder("Zeitungen", "Zeitung");
        assertThat(browser.all(".attested i")).isEmpty();
        browser.find(".attested a").click();
        browser.awaitText(".summary", "23 hits");

        browser.resize(360, 740);
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        browser.find("#shelf li button").click();
        browser.find("dialog [value=remove]").click();
        browser.awaitText("#shelf h2", "No German corpus yet");
        assertThat(browser.all(".kwic")).isEmpty();
    }

    private void pageSortAndDownload() throws Exception {
        browser.find("[rel=next]").click();
        browser.awaitText(".paging", "21–23");
        browser.driver().navigate().refresh();
        browser.awaitText(".paging", "21–23");
        assertThat(browser.texts(".kwic mark")).containsExactly("Zeitungen", "Zeitungen", "Zeitung");

        browser.find("[name=sort] [value=match]").click();
        browser.awaitText(".paging", "1–20");
        assertThat(browser.texts(".kwic mark")).startsWith("Zeitung", "Zeitungen");

        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.find(".download").click();
        Path saved = folder.resolve("concordance-de.tsv");
        browser.await("the download", () -> saved.toFile().length() > 0);
        assertThat(Files.readAllLines(saved))
                .filteredOn(line -> line.contains("\tZeitung"))
                .hasSize(23);
    }
}
