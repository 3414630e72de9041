package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.glossator.internal.features.corpora.SmallLanguage;
import org.glossator.internal.features.expansion.service.ExpansionService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.support.ui.Select;

class ExpandPageTest extends InBrowser {
    private static final String CHOOSER = "[data-for='expand-text'] input[type='file']";

    @TempDir
    private Path folder;

    @Test
    void aTextGivesWordsChartsAndDownloads() throws IOException {
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.open(server.uri("/?view=expand"));
        choose("text.txt", SmallLanguage.text().getBytes(UTF_16));
        browser.await("the text", () -> !text().isEmpty());
        browser.find("#expand-test").sendKeys(SmallLanguage.UNSEEN + " qqq");
        browser.find("#expand-top").clear();
        browser.find("#expand-top").sendKeys("2000");
        browser.find(".expand .primary").click();

        browser.awaitText(".totals", "New words");
        assertThat(browser.texts(".new-words li")).contains(SmallLanguage.UNSEEN);
        assertThat(browser.texts(".chart figcaption")).containsExactly("Unseen types covered", "Unseen tokens covered");
        assertThat(browser.all(".chart polyline")).hasSize(6);
        browser.find(".figures summary").click();
        browser.awaitText(".figures tbody tr:last-child", "50%");

        assertThat(Files.readString(download("words", "expanded.words"))).contains(SmallLanguage.UNSEEN);
        try (ZipFile zip = new ZipFile(download("hunspell", "expanded.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).contains("expanded.dic", "expanded.aff");
        }
    }

    @Test
    void whatCannotBeUsedIsNamed() throws IOException {
        browser.open(server.uri("/?view=expand"));
        browser.find(".expand .primary").click();
        browser.awaitText(".error", "Drop or paste a text");
        choose("empty.txt", new byte[0]);
        browser.awaitText(".error", "“empty.txt” is empty");
        choose("picture.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 0, 0, 0});
        browser.awaitText(".error", "“picture.png” is not plain text");
        browser.find("#expand-text").sendKeys("two words");
        browser.find(".expand .primary").click();
        browser.awaitText("[role='status'] .error", "too small to learn from");
    }

    @Test
    void aWrongGuessAtTheEncodingCanBePutRight() throws IOException {
        browser.open(server.uri("/?view=expand"));
        choose("arabic.txt", "كتاب جديد".getBytes(Charset.forName("windows-1256")));
        browser.await("the text", () -> !text().isEmpty());
        new Select(browser.find(".encoding select")).selectByVisibleText("windows-1256");
        assertThat(text()).isEqualTo("كتاب جديد");
    }

    @Test
    void everyModelIsOffered() {
        browser.open(server.uri("/?view=expand"));
        List<String> offered = new Select(browser.find("#expand-model"))
                .getOptions().stream()
                        .map(option -> option.getDomAttribute("value"))
                        .toList();
        assertThat(offered).containsExactlyInAnyOrderElementsOf(ExpansionService.MODELS);
    }

    private void choose(String name, byte[] content) throws IOException {
        browser.find(CHOOSER)
                .sendKeys(Files.write(folder.resolve(name), content).toString());
    }

    private static String text() {
        return browser.find("#expand-text").getDomProperty("value");
    }

    private Path download(String format, String name) {
        browser.find("[data-format='" + format + "']").click();
        Path saved = folder.resolve(name);
        browser.await("the download", () -> saved.toFile().length() > 0);
        return saved;
    }
}
