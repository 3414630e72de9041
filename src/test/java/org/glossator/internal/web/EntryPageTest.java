package org.glossator.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EntryPageTest extends InBrowser {
    /** Headless Chromium has no voices, so the page gets one for German, a moment after the cards are made. */
    private static final String SHOW =
            """
   const [lang, analysis, done] = [arguments[0], JSON.parse(arguments[1]), arguments[2]];
   const voices = [];
   speechSynthesis.getVoices = () => voices;
   speechSynthesis.speak = ({text, voice}) => window.spoken = `${text} by ${voice.name}`;
   window.SpeechSynthesisUtterance = function (text) { this.text = text; };
   const setting = {word: analysis.lemma, lang, href: String, sourceTitle: String, expanded: true};
   Promise.all([import("./js/card/card.js"), import("./js/popup/summary.js")]).then(([card, summary]) => {
     const popup = Object.assign(document.createElement("div"), {id: "summary"});
     popup.append(...summary.renderSummary({word: analysis.lemma, language: lang, analyses: [analysis]}, "./"));
     document.querySelector("main").replaceChildren(card.renderCard(analysis, setting), popup);
     voices.push({name: "far", lang: "de-DE"}, {name: "near", lang: "de_AT", localService: true});
     speechSynthesis.dispatchEvent(new Event("voiceschanged"));
     done();
   });
   """;

    private static void show(String language, String analysis) {
        browser.open(server.uri("/"));
        browser.find("main input");
        browser.driver().executeAsyncScript(SHOW, language, analysis);
    }

    @Test
    void theCardAndThePopupHaveTheSameHeadAndSayItsWord() {
        show(
                "de",
                """
    {"kind": "headword", "lemma": "Hut", "headline": "der Hut, Hüte", "headword": "Hut", "headwordStart": 4,
     "wordClass": "masculine noun", "ipa": {"text": "/huːt/", "source": "Wiktionary"}}""");
        for (String place : List.of(".card", "#summary")) {
            assertThat(browser.find(place + " header").getText())
                    .containsSubsequence("der Hut, Hüte", "/huːt/", "masculine noun");
            assertThat(browser.texts(place + " header b")).containsExactly("Hut");
            browser.find(place + " .speak").click();
            assertThat(browser.driver().executeScript("const said = window.spoken; window.spoken = ''; return said"))
                    .isEqualTo("Hut by near");
        }
        assertThat(browser.all(".card .sentence, .card .tag")).isEmpty();
        assertThat(browser.find(".credit").getText()).isEqualTo("IPA from Wiktionary.");
    }

    @Test
    void withNoVoiceThereIsNoButtonAndAWideTableScrollsByTheKeyboard() {
        browser.resize(360, 640);
        show(
                "ru",
                """
    {"kind": "headword", "lemma": "читать", "headline": "прочитать / читать", "headword": "читать",
                 "headwordStart": 12,
     "forms": [{"form": "читать"}, {"form": "читая"}],
     "tables": [{"title": "wide", "columns": [""], "rows": [{"label": "", "cells": [[{"form": "%s"}]]}]}]}"""
                        .formatted("читать".repeat(20)));
        assertThat(browser.find(".card .speak").isDisplayed()).isFalse();
        assertThat(browser.texts(".card h2, .card h2 b")).containsExactly("прочитать / читать", "читать");
        browser.find(".scroller[tabindex='0']");
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        browser.find(".every-form > summary").click();
        browser.awaitText(".form-list", "читая");
    }
}
