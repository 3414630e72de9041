package org.glossator.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.http.RecipeFixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Markup from every source shows as text in every view. {@link Browser} fails a test that breaks the policy. */
class MarkupTest extends InBrowser {
    /** It would leave an attribute and make an element. With no slash or space, it is a file's name and a token too. */
    private static final String MARKUP = "\"'><samp>&amp;";

    @RegisterExtension
    static final OtherSite site = new OtherSite();

    @TempDir
    static Path folder;

    @BeforeAll
    static void fillTheHome() throws Exception {
        server.allowOrigins(site.origin());
        RecipeFixtures.importInto(server, folder);
        // A table's own markup is dropped on import, so its text is escaped.
        String escaped = MARKUP.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        server.importFile(
                file("name@.tsv", "Zeitung\tgloss@\nHut@\that\nSpatz\tsparrow\n".replace("@", escaped)), "de");
        server.importFile(
                file(
                        "birds.dsl",
                        "#NAME \"title@\"\n#INDEX_LANGUAGE \"German\"\n\nSpatz\n\t[m1][ex]article@[/ex][/m]\n"),
                "de");
        String word = "{\"lemma\": \"Blog\", \"meanings\": [\"own" + MARKUP.replace("\"", "\\\"") + "\"]}";
        server.exchange("PUT", "/api/v1/words?lang=de", word, "Content-Type", "application/json");
        server.addCorpus(
                file(
                        "corpus@.conllu",
                        "1\ttoken@\t_\tX\t_\t_\t_\t_\t_\t_\n2\tZeitung\tZeitung\tNOUN\t_\t_\t_\t_\t_\t_\n"
                                + "3\tQwrtz\tQwrtz\tNOUN\t_\t_\t_\t_\t_\t_\n\n"),
                "de");
    }

    private static Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name.replace("@", MARKUP)), content.replace("@", MARKUP));
    }

    private static void open(String address) {
        browser.open(server.uri(address.replace("@", URLEncoder.encode(MARKUP, UTF_8))));
    }

    /** Folded parts are opened too, since some are built only then. */
    private static void assertShownAsText(String label) {
        browser.await(label + MARKUP, () -> String.valueOf(browser.driver()
                        .executeScript("document.querySelectorAll('details').forEach(each => each.open = true);"
                                + " return document.body.innerText"))
                .contains(label + MARKUP));
        assertThat(browser.all("samp")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/?lang=de&q=query@, query",
        "/?lang=de&q=Zeitung, gloss",
        "/?lang=de&q=Zeitung, token",
        "/?lang=de&q=Zeitungsregal, gloss",
        "/?lang=de&q=Spatz, article",
        "/?lang=de&q=Spatz, title",
        "/?lang=de&q=Blog, own",
        "/?lang=de&mode=prefix&q=Hu, Hut",
        "/?lang=de&mode=contains&q=query@, query",
        "/?lang=error@&q=a, error",
        "/popup?lang=de&q=query@, query",
        "/popup?lang=de&q=Zeitung, gloss",
        "/popup?lang=de&q=Spatz, article",
        "/popup?lang=de&q=Blog, own",
        "/popup?lang=error@&q=a, error",
        "/?view=corpora&lang=de, corpus",
        "/?view=corpora&lang=de&q=Zeitung, token",
        "/?view=corpora&lang=error@, error",
        "/?view=report&lang=de&corpus=corpus@.conllu, token",
        "/?view=report&lang=de&corpus=error@, error",
        "/?view=compounds&concept=query@, query",
        "/?view=words&lang=de, own",
        "/?view=words&lang=error@, error",
        "/?view=dictionaries, name",
        "/?view=dictionaries, title"
    })
    void atAnAddress(String address, String label) {
        open(address);
        assertShownAsText(label);
    }

    @Test
    void amongSuggestions() {
        open("/?lang=de");
        browser.find("[role=combobox]").sendKeys("Hu");
        assertShownAsText("Hut");
    }

    @ParameterizedTest
    @CsvSource({
        "read, picked.txt, picked@, picked",
        "expand, picked@.txt, '', picked",
        "dictionaries, picked@.tsv, '', picked"
    })
    void fromAFile(String view, String name, String content, String label) throws IOException {
        open("/?view=" + view);
        browser.find("main [type=file]").sendKeys(file(name, content).toString());
        assertShownAsText(label);
    }

    @Test
    void inATaggedText() {
        open("/?view=tag&lang=de");
        browser.find("#tag-lang [value=de]");
        browser.driver()
                .executeScript(
                        "document.querySelector('#tag-text').value = arguments[0]",
                        "1\ttagged" + MARKUP + "\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
        browser.find("#tag-text").sendKeys(Keys.chord(Keys.CONTROL, Keys.ENTER));
        browser.find(".token").click();
        assertShownAsText("tagged");
    }

    @Test
    void inTheInstructionsForEmbedding() {
        open("/?view=embedding");
        browser.awaitText("pre", "<script src=\"" + server.uri("/glossator.js"));
    }

    @Test
    void inAFrameOnAnotherSite() {
        browser.open(site.pageWith("<p><iframe src='" + server.uri("/popup?lang=de&q=Zeitung") + "'></iframe>"));
        browser.driver().switchTo().frame(browser.find("iframe"));
        assertShownAsText("gloss");
        assertThat(browser.find("main").getCssValue("font-size")).isEqualTo("15px");
    }

    @Test
    void inTheEmbeddedPopUp() {
        browser.open(site.pageWith("<script data-lang=de src='" + server.uri("/glossator.js") + "'></script>"));
        browser.find("#corner").click();
        var popup = browser.find("glossator-popup").getShadowRoot();
        browser.await(
                "the gloss",
                () -> popup.findElement(By.cssSelector("section")).getText().contains("gloss" + MARKUP));
        assertThat(popup.findElements(By.cssSelector("samp"))).isEmpty();
    }
}
