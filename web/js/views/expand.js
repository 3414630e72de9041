import { request } from "../api.js";
import { errorNotice, fill, h, saveFile } from "../dom.js";
import { renderCoverage, renderTotals, renderWords } from "../expand/result.js";
import { MOST_BYTES, textInput, TOO_LONG } from "../expand/text.js";

/** @import {Expansion} from "../expand/result.js" */
/** @typedef {{top: number, model: string, text: string, test?: string}} Order */

const MOST_WORDS = 100_000;
const USUAL_WORDS = 50_000;
const LEAD = "The words that a text lacks, generated from its own stems and affixes. It needs no dictionary.";

const MODELS = {
  learnt: "weighted on your text",
  trigram: "letters alone, the baseline",
  fixed: "seen runs of affixes",
  "fixed-wtr": "reweighted by trigrams",
  "fixed-trr": "reranked by trigrams",
  "fixed-brr": "reranked at the seams",
  bigram: "new runs of affixes too",
  "bigram-wtr": "reweighted by trigrams",
  "bigram-trr": "reranked by trigrams",
  "bigram-brr": "reranked at the seams",
};

const DOWNLOADS = [
  { format: "words", label: "Word list", name: "expanded.words" },
  { format: "hunspell", label: "Hunspell dictionary", name: "expanded.zip" },
];

/**
 * @param {Order} order
 * @param {string} [format] of a file to fetch in place of the answer
 */
async function send({ top, model, text, test }, format = undefined) {
  const body = new Blob([JSON.stringify(format ? { text } : { text, test })], { type: "application/json" });
  if (body.size > MOST_BYTES) throw new Error(TOO_LONG);
  return request("expand", { top, model, format }, { method: "POST", body, asFile: Boolean(format) });
}

/** @param {string} what */
const working = (what) => h("p", { class: "state", "data-state": "indexing" }, what);

/** @param {Order} order the one whose result is shown, whatever the form holds by now */
function renderDownloads(order) {
  const status = h("div", { role: "status" });
  const buttons = DOWNLOADS.map(({ format, label, name }) => {
    const button = h("button", { class: "button", "data-format": format }, label);
    button.addEventListener("click", async () => {
      buttons.forEach((each) => (each.disabled = true));
      fill(status, working("Writing the file…"));
      try {
        saveFile(name, await send(order, format));
        fill(status);
      } catch (error) {
        fill(status, errorNotice(error));
      }
      buttons.forEach((each) => (each.disabled = false));
    });
    return button;
  });
  const label = h("span", { class: "size" }, "Download, with the text’s own words");
  return h("section", { "aria-label": "Downloads" }, h("div", { class: "actions" }, label, buttons), status);
}

/** @returns {import("../router.js").Screen} */
export function create() {
  const text = textInput({ id: "expand-text", label: "Or paste it", invitation: "Drop a text to learn from" });
  const test = textInput({ id: "expand-test", label: "Or paste one", invitation: "Drop a test text (optional)" });
  const size = h("input", {
    id: "expand-top",
    type: "number",
    min: 1,
    max: MOST_WORDS,
    value: USUAL_WORDS,
    required: true,
  });
  const model = h(
    "select",
    { id: "expand-model" },
    Object.entries(MODELS).map(([name, what]) => h("option", { value: name }, `${name}: ${what}`)),
  );
  const submit = h("button", { class: "button primary" }, "Expand");
  const status = h("div", { role: "status" });
  const result = h("div", { class: "expand-result" });
  const form = h(
    "form",
    {},
    h("div", { class: "texts" }, text.element, test.element),
    h(
      "div",
      { class: "actions" },
      h("label", { class: "control" }, "New words", size),
      h("label", { class: "control" }, "Model", model),
      submit,
    ),
    status,
  );

  /** @param {Order} order */
  async function run(order) {
    submit.disabled = true;
    fill(status, working("Learning and generating; a long text takes a minute…"));
    fill(result);
    try {
      if (!order.text.trim()) throw new Error("Drop or paste a text to learn from.");
      /** @type {Expansion} */
      const expansion = await send(order);
      const { words, coverage } = expansion;
      fill(status, renderTotals(expansion));
      if (!words.length) return;
      fill(result, renderDownloads(order), coverage && renderCoverage(order.model, coverage), renderWords(expansion));
    } catch (error) {
      fill(status, errorNotice(error));
    } finally {
      submit.disabled = false;
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run({
      top: size.valueAsNumber,
      model: model.value,
      text: text.box.value,
      test: test.box.value.trim() || undefined,
    });
  });
  const element = h(
    "div",
    { class: "expand" },
    h("h1", {}, "Grow a word list"),
    h("p", { class: "lead" }, LEAD),
    form,
    result,
  );
  return { element, show() {} };
}
