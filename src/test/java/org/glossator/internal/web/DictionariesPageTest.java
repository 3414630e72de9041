package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class DictionariesPageTest extends InBrowser {
    private static final String GERMAN = "[data-language=de] ";

    @TempDir
    Path folder;

    @BeforeEach
    void open() {
        browser.open(server.uri("/?view=dictionaries"));
        browser.find(GERMAN + "li");
    }

    @Test
    void asksForTheLanguageOfAChosenFileAndShowsWhatWasSkipped() throws Exception {
        Path file =
                Files.writeString(folder.resolve("birds.tsv"), "врабче\tsparrow\nщъркел\tstork\n\tlost\nсова\towl\n");
        browser.find("#import [type=file]").sendKeys(file.toString());
        browser.awaitText("#import [role=alert]", "--lang");
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.find(".asked [name=lang]"));

        browser.find(".asked [name=lang]").sendKeys("bg", Keys.ENTER);
        browser.awaitText("#import .done", "Imported 3 entries from birds.tsv");
        assertThat(browser.texts(".samples li")).containsExactly("врабче: sparrow", "щъркел: stork", "сова: owl");
        assertThat(browser.find(".skipped").getText()).contains("1 entry skipped", "line 3");
        assertThat(browser.texts("[data-language=bg] .title")).contains("birds.tsv");
        assertThat(lookup("bg", "врабче")).contains("sparrow");
    }

    @Test
    void ordersSwitchesOffAndRemovesADroppedFile() throws Exception {
        browser.find("#import summary").click();
        browser.find("#import [name=lang]").sendKeys("de");
        drop("Spatz\tsparrow\nStorch\tstork\n", "mine.tsv");
        browser.awaitText("#import .done", "Imported 2 entries");
        List<String> titles = browser.texts(GERMAN + ".title");
        int place = titles.indexOf("mine.tsv");
        String direction = place == 0 ? "down" : "up";

        press("Move mine.tsv " + direction, "is now number");
        assertThat(browser.texts(GERMAN + ".title").indexOf("mine.tsv")).isEqualTo(place == 0 ? 1 : place - 1);
        assertThat(browser.driver().switchTo().activeElement().getAccessibleName())
                .isEqualTo("Move mine.tsv " + direction);

        press("Switch off mine.tsv", "is switched off");
        assertThat(lookup("de", "Spatz")).doesNotContain("sparrow");
        press("Switch on mine.tsv", "is switched on");

        browser.find("[aria-label='Remove mine.tsv']").click();
        browser.find("dialog [value=keep]").click();
        browser.await("no dialog", () -> browser.all("dialog").isEmpty());
        assertThat(lookup("de", "Spatz")).contains("sparrow");
        browser.find("[aria-label='Remove mine.tsv']").click();
        browser.find("dialog [value=remove]").click();
        browser.awaitText(GERMAN + ".done", "is removed");
        assertThat(browser.texts(GERMAN + ".title")).doesNotContain("mine.tsv");
        assertThat(lookup("de", "Spatz")).doesNotContain("sparrow");
    }

    @Test
    void movesARowThatIsDroppedOnAnother() {
        List<String> titles = browser.texts(GERMAN + ".title");
        browser.driver()
                .executeScript(
                        """
                arguments[0][1].dispatchEvent(new DragEvent("dragstart"));
                arguments[0][0].dispatchEvent(new DragEvent("drop"));
                """,
                        browser.all(GERMAN + "li"));
        browser.awaitText(GERMAN + ".done", "is now number 1");
        assertThat(browser.texts(GERMAN + ".title")).startsWith(titles.get(1), titles.get(0));
    }

    @Test
    void asksForOneFileAtATime() {
        drop("", "one.ifo", "one.idx");
        browser.awaitText("#import [role=alert]", "into a zip");
    }

    @Test
    void offersTheCatalogueWithTheLanguagesOfItsMeaningsOnAPhone() {
        browser.resize(360, 740);
        browser.find("#catalogue [name=lang] [value=ru]").click();
        assertThat(browser.find("#catalogue [name=to] :checked").getText()).isEqualTo("English");
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void followsTheJobThatAddsALanguage() {
        // The real job would download dictionaries, so its two routes are answered in the page.
        browser.driver()
                .executeScript(
                        """
                const real = fetch;
                window.job = { state: "running", progress: ["fetching", "indexing"] };
                window.fetch = async (url, options) => {
                  if (options.method !== "POST") return url.endsWith("jobs/7") ? Response.json(job) : real(url, options);
                  window.posted = url;
                  return Response.json({ job: "7" }, { status: 202 });
                };
                """);
        browser.find("#catalogue [name=lang] [value=ru]").click();
        browser.find("#catalogue [name=to] [value=de]").click();
        browser.find("#catalogue button").click();
        browser.awaitText("#catalogue .job", "indexing");
        assertThat(browser.driver().executeScript("return posted")).isEqualTo("api/v1/languages?lang=ru&to=de");

        browser.driver().executeScript("job = { state: 'failed', error: 'the mirror is away' }");
        browser.awaitText("#catalogue [role=alert]", "mirror is away");
        browser.driver().executeScript("job = { state: 'done' }");
        browser.find("#catalogue button").click();
        browser.awaitText("#catalogue .done", "Russian is ready");
    }

    private static void press(String label, String outcome) {
        browser.find("[aria-label='" + label + "']").sendKeys(Keys.ENTER);
        browser.awaitText(GERMAN + ".done", outcome);
    }

    private static void drop(String content, String... names) {
        browser.driver()
                .executeScript(
                        """
                const dataTransfer = new DataTransfer();
                for (const name of arguments[1]) dataTransfer.items.add(new File([arguments[0]], name));
                document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """,
                        content,
                        List.of(names));
    }

    private static String lookup(String language, String word) throws IOException, InterruptedException {
        return server.json("/api/v1/lookup?lang=" + language + "&word=" + word).toString();
    }
}
