import { describeReadings } from "../card/grammar.js";
import { meaningLine } from "../card/senses.js";
import { errorNotice, fill, h, saveFile } from "../dom.js";
import { ankiFile } from "./anki.js";
import { removeWord, savedWords, saveWord, WORDS_KEY } from "./storage.js";

/** @import {Saved} from "./storage.js" */

const MEANINGS = 3;

function download() {
  saveFile("glossator-anki.txt", new Blob([ankiFile(savedWords())], { type: "text/plain;charset=utf-8" }));
}

/** The list of saved words, with its export. */
export function createSavedWords() {
  const element = h("section", { class: "saved", "aria-label": "Saved words" });
  const exporter = h("button", { type: "button", class: "button", id: "export" }, "Export for Anki");
  exporter.addEventListener("click", download);

  /** @param {Saved} saved */
  function renderWord(saved) {
    const { word, sentence, language, lemma, meaning } = saved;
    const remove = h("button", { type: "button", class: "button", "aria-label": `Remove ${word}` }, "Remove");
    remove.addEventListener("click", () => {
      removeWord(saved);
      render();
      exporter.focus({ preventScroll: true });
    });
    const gloss = [lemma !== word && lemma, meaning].filter(Boolean).join(" — ");
    return h(
      "li",
      {},
      h("p", {}, h("b", { lang: language }, word), " ", gloss),
      h("p", { class: "context", lang: language }, sentence),
      remove,
    );
  }

  function render() {
    try {
      const words = savedWords();
      fill(
        element,
        h("header", {}, h("h2", {}, `Saved words (${words.length})`), words.length > 0 && exporter),
        words.length
          ? h("ul", {}, words.map(renderWord))
          : h("p", { class: "size" }, "Press Save in a pop-up to keep a word with its sentence."),
      );
    } catch (error) {
      fill(element, errorNotice(error));
    }
  }

  /** @param {{word: string, sentence: string, language?: string, analysis?: import("../types.js").Analysis}} found */
  function save({ word, sentence, language = "", analysis }) {
    const meaning = meaningLine(analysis?.glosses, MEANINGS);
    const grammar = describeReadings(analysis ?? {});
    saveWord({ word, sentence, language, lemma: analysis?.lemma ?? "", grammar, meaning });
    render();
  }

  addEventListener("storage", ({ key }) => key === WORDS_KEY && render());
  render();
  return { element, save };
}
