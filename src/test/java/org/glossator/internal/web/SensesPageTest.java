package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SensesPageTest extends InBrowser {
    private static final String SHOW =
            """
            const [glosses, steps, done] = [JSON.parse(arguments[0]), JSON.parse(arguments[1]), arguments[2]];
            const analysis = {kind: "headword", lemma: "word", glosses, steps};
            const setting = {word: "word", lang: "ru", href: String, sourceTitle: (id) => ({core: "Core"})[id]};
            const lookup = {word: "word", language: "ru", analyses: [analysis]};
            Promise.all([import("./js/card/card.js"), import("./js/popup/summary.js")]).then(([card, summary]) => {
              const popup = Object.assign(document.createElement("div"), {id: "summary"});
              popup.append(...summary.renderSummary(lookup, "./"));
              document.body.replaceChildren(card.renderCard(analysis, setting), popup);
              done();
            });
            """;

    private static void show(String glosses, String steps) {
        browser.open(server.uri("/"));
        browser.driver().executeAsyncScript(SHOW, glosses, steps);
    }

    @Test
    void numbersSensesAndKeepsNotesApart() {
        show(
                """
                [{"text": "with", "sense": 1, "usage": "+ instrumental", "source": "core"},
                 {"text": "from", "sense": 2, "source": "core"},
                 {"text": "off", "sense": 2, "note": "<b>dated", "source": "core"}]""",
                "[]");
        for (String place : new String[] {".card", "#summary"}) {
            assertThat(browser.texts(place + " ol.senses li"))
                    .containsExactly("+ instrumental with", "from; off (<b>dated)");
            assertThat(browser.texts(place + " .senses span")).containsExactly("with", "from", "off");
        }
        assertThat(browser.find(".credit").getText()).isEqualTo("Meaning from Core.");
    }

    @Test
    void marksAGuessAndSaysHowItWasMade() {
        show(
                """
                [{"text": "kaleidoscope", "sense": 1, "guessed": true, "source": "spelling"}]""",
                """
                [{"from": "word", "to": "word", "rule": "spelt like the English word", "type": "meaning"}]""");
        assertThat(browser.texts("ul.senses li")).containsExactly("guessed kaleidoscope", "guessed kaleidoscope");
        assertThat(browser.find(".steps").getText()).contains("spelt like the English word");
        assertThat(browser.find(".credit").getText()).contains("may be wrong").doesNotContain("Meaning from");
    }
}
