// The page of a book that is shown: its text, its language, its marks and the pop-up on it.
import { errorNotice, fill, h } from "../dom.js";
import { languageName, languageOptions } from "../languages.js";
import { attach } from "../popup/popup.js";
import { wordActions } from "../saved/actions.js";
import { watchSaved } from "../saved/list.js";
import { findSaved, showMarks, surveyText } from "./marks.js";

/** Milliseconds before a page is examined, so that one which is only leafed through costs the server nothing. */
const PAUSE = 60;

/** @param {(language: string) => void} onLanguage told of the reader's choice */
export function createPage(onLanguage) {
  const text = h("article", { class: "book-page", tabindex: 0, "aria-label": "Text" });
  const languages = h("select", { id: "book-language", "aria-label": "Language" });
  const detecting = h("option", { value: "" }, "Detect language");
  const marking = h("input", { type: "checkbox", role: "switch", id: "mark-unlisted" });
  const status = h("div", { class: "size", role: "status" });
  let body = "";
  let wanted = "";
  let detected = "";
  let asking = new AbortController();
  let detach = () => {};

  /** Also closes the pop-up of the page before. */
  function attachPopup() {
    detach();
    detach = attach({ root: text, language: () => languages.value || detected || undefined, actions: wordActions });
  }

  async function examine() {
    asking.abort();
    asking = new AbortController();
    const { signal } = asking;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (!body || signal.aborted) return;
    try {
      const { language, words, unlisted } = await surveyText(body, languages.value, signal);
      text.lang = detected = language;
      fill(detecting, languages.value ? "Detect language" : `${languageName(language)} (detected)`);
      const saved = await findSaved(body, language, signal);
      showMarks(text, marking.checked ? [...saved, ...unlisted] : saved);
      fill(status, marking.checked && `${unlisted.length} of ${words} words`);
    } catch (error) {
      if (!signal.aborted) fill(status, errorNotice(error));
    }
  }

  function selectLanguage() {
    languages.value = wanted;
    if (languages.selectedIndex < 0) languages.value = "";
  }

  marking.addEventListener("change", examine);
  languages.addEventListener("change", () => {
    wanted = languages.value;
    detected = "";
    onLanguage(wanted);
    examine();
  });

  return {
    text,
    controls: [languages, h("label", {}, marking, "Mark unlisted words"), status],
    /**
     * @param {import("./pages.js").Block[]} blocks
     * @param {string} language empty, to detect it
     */
    show(blocks, language) {
      body = blocks.map((block) => block.text).join("\n");
      wanted = language;
      detected = "";
      selectLanguage();
      fill(
        text,
        blocks.map((block) => h(block.heading ? "h2" : "p", {}, block.text)),
      );
      attachPopup();
      examine();
    },
    /** @param {AbortSignal} signal fires when the book or the view is left */
    resume(signal) {
      attachPopup();
      watchSaved(examine, signal);
      signal.addEventListener("abort", () => detach());
    },
    /** @param {import("../types.js").Language[]} ready */
    offer(ready) {
      fill(languages, detecting, languageOptions(ready, wanted));
      selectLanguage();
      examine();
    },
  };
}
