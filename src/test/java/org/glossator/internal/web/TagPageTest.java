package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glossator.internal.tagging.tcf.Tcf;
import org.glossator.internal.tagging.tcf.TcfToken;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TagPageTest extends InBrowser {
    @Test
    void aPastedTextIsTaggedExplainedAndDownloaded(@TempDir Path folder) throws IOException {
        Path words = Files.writeString(
                folder.resolve("ru.unimorph"), "сталь\tстали\tN;FEM;GEN;SG\nстать\tстали\tV;PST;PL\n");
        server.importFile(words, "ru");
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.open(server.uri("/?view=tag&lang=ru"));
        browser.find("#tag-lang [value=ru]");
        browser.find("#tag-text").sendKeys("стали <b>x</b>");
        browser.find("#tag-it").click();
        browser.find(".token").click();

        assertThat(String.join("", browser.texts(".token-form"))).isEqualTo("стали<b>x</b>");
        assertThat(browser.find(".token-tag").getText()).isIn("NOUN", "VERB");
        assertThat(browser.texts(".token-details a")).contains("сталь", "стать");
        assertThat(browser.find(".decided").getText()).isNotBlank();

        browser.find("[data-output=tcf]").click();
        Path saved = folder.resolve("tagged.tcf.xml");
        browser.await("the download", () -> saved.toFile().length() > 0);
        TcfToken first = Tcf.read(saved).sentences().get(0).get(0);
        assertThat(first.lemma()).isEqualTo(browser.find(".chosen a").getText());
    }
}
