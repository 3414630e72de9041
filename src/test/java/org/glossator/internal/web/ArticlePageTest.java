package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArticlePageTest extends InBrowser {
    @BeforeAll
    static void importDictionary(@TempDir Path folder) throws IOException {
        server.importFile(
                Files.writeString(
                        folder.resolve("birds.dsl"),
                        """
                #NAME "Birds & <b>beasts</b>"
                #INDEX_LANGUAGE "German"
                #CONTENTS_LANGUAGE "English"

                Spatz
                \t[m1][trn]sparrow[/trn][/m]
                \t[m2][ex]ein frecher Spatz, 1 < 2[/ex][/m]
                """),
                "de");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/popup"})
    void foldsTheArticleUnderTheTitleOfItsSource(String page) {
        browser.open(server.uri(page + "?lang=de&q=Spatz"));
        browser.awaitText(".dictionary-article summary", "Birds & <b>beasts</b>");
        assertThat(browser.find("main").getText()).doesNotContain("frecher");
        browser.find(".dictionary-article summary").click();
        browser.awaitText(".dictionary-text", "ein frecher Spatz, 1 < 2");
    }

    @Test
    void keepsOnlyStructureOfWhateverItIsGiven() {
        browser.open(server.uri("/"));
        String given = "<ol id=a><li class=b><a href=c>one</a><img src=d><script>e()</script><i>two</i></ol>";
        Object shown = browser.driver()
                .executeAsyncScript(
                        """
                import("./js/card/article.js").then((it) => arguments[1](it.renderArticle(arguments[0]).innerHTML));
                """,
                        given);
        assertThat(shown).isEqualTo("<ol><li>one<i>two</i></li></ol>");
    }
}
