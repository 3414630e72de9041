package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.glossator.internal.http.RecipeFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class CompoundsPageTest extends InBrowser {
    private static final String CARD =
            """
            const done = arguments[0];
            const evidence = [{language: "nl", word: "ziekenhuis"}, {language: "sv", word: "<b>sjukhus"}];
            const analysis = {kind: "compound", lemma: "sykhus", literal: "sick + house", evidence};
            const setting = {word: "sykhus", lang: "nb", href: String, sourceTitle: String};
            import("./js/card/card.js").then(
                ({renderCard}) => done(renderCard(analysis, setting).querySelector(".evidence").textContent));
            """;

    @Test
    void drawsARecipeCoinsFromItAndShowsHabits(@TempDir Path folder) throws Exception {
        RecipeFixtures.importInto(server, folder);
        browser.open(server.uri("/?view=compounds"));
        browser.awaitText("#recipe-offer button", "Add twenty languages");
        browser.awaitText(".habits tbody tr", "Danish");
        assertThat(browser.texts(".glues code")).contains("e");
        assertThat(browser.find("#habits a").getDomAttribute("href")).isEqualTo("api/v1/recipes/export");

        browser.find("#concept input").sendKeys("hospital", Keys.ENTER);
        browser.awaitText(".recipe .first", "sick");
        assertThat(browser.texts(".recipe .second b")).containsExactly("house", "<i>home");
        assertThat(browser.texts("#recipe td a")).contains("sjukhus", "ziekenhuis");

        browser.find("#concept [value=nb]").click();
        browser.awaitText(".coined li", "sykhus");
        assertThat(browser.texts(".coined .tag")).containsOnly("Coined");

        browser.resize(360, 740);
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(browser.driver().executeAsyncScript(CARD))
                .isEqualTo("Literally “sick + house”, as in Dutch ziekenhuis, Swedish <b>sjukhus.");
    }
}
