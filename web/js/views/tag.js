import { request, respond } from "../api.js";
import { errorNotice, fill, h, saveFile } from "../dom.js";
import { languageName, languageOptions, watchLanguages } from "../languages.js";
import { counted } from "../summary.js";
import { renderSentences } from "../tag/sentences.js";

const DOWNLOADS = [
  { output: "conllu", label: "CoNLL-U", file: "tagged.conllu" },
  { output: "tcf", label: "TCF", file: "tagged.tcf.xml" },
  { output: "json", label: "JSON", file: "tagged.json" },
];

/**
 * Buttons that save the text as it was tagged, whatever has been typed since.
 * @param {string} body
 * @param {string} lang
 * @param {HTMLElement} status
 */
function downloads(body, lang, status) {
  const buttons = DOWNLOADS.map(({ output, label, file }) => {
    const button = h("button", { class: "button", "data-output": output }, label);
    button.addEventListener("click", async () => {
      try {
        const response = await respond("lemmas", { lang, output }, { method: "POST", body });
        saveFile(file, await response.blob());
      } catch (error) {
        fill(status, errorNotice(error));
      }
    });
    return button;
  });
  return h("div", { class: "actions downloads", role: "group", "aria-label": "Download" }, "Download", buttons);
}

/** @returns {import("../router.js").Screen} */
export function create() {
  const text = h("textarea", { id: "tag-text", rows: 5, required: true, spellcheck: "false" });
  const language = h("select", { id: "tag-lang" });
  const form = h(
    "form",
    {},
    h("label", { class: "control" }, "Plain text, CoNLL-U or TCF", text),
    h(
      "div",
      { class: "actions" },
      h("label", { class: "control" }, "Language", language),
      h("button", { class: "button primary", id: "tag-it" }, "Tag"),
    ),
  );
  const status = h("div", { role: "status" });
  const result = h("div");
  let asking = new AbortController();

  async function tag() {
    asking.abort();
    asking = new AbortController();
    const { signal } = asking;
    const body = text.value;
    fill(status, h("p", {}, "Tagging…"));
    fill(result);
    try {
      /** @type {{language: string, sentences: import("../tag/sentences.js").Sentence[]}} */
      const answer = await request(
        "lemmas",
        { lang: language.value, output: "json" },
        { method: "POST", body, signal },
      );
      const count = answer.sentences.reduce((sum, { tokens }) => sum + tokens.length, 0);
      const size = `${counted(count, "token")} in ${counted(answer.sentences.length, "sentence")}`;
      const summary = `${languageName(answer.language)}: ${size}. Choose a word to see why it has its tag.`;
      fill(status, h("p", {}, count ? summary : "The text has no words."));
      if (count)
        fill(result, downloads(body, answer.language, status), renderSentences(answer.sentences, answer.language));
    } catch (error) {
      if (!signal.aborted) fill(status, errorNotice(error));
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    tag();
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });

  return {
    element: h(
      "div",
      { class: "tagging" },
      h("h1", {}, "Grammar of a text"),
      h("p", { class: "lead" }, "Paste a text to see each word’s part of speech, lemma and form in its sentence."),
      form,
      status,
      result,
    ),
    show(parameters, signal) {
      watchLanguages((languages) => {
        const chosen = language.value || parameters.get("lang");
        const ready = languages.filter((each) => each.ready);
        fill(language, h("option", { value: "" }, "Detect"), languageOptions(ready, chosen));
      }, signal);
    },
  };
}
