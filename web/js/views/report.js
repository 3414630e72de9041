import { request } from "../api.js";
import { errorNotice, fill, h, saveFile } from "../dom.js";
import { languageName, languageOptions, readyLanguages, watchLanguages } from "../languages.js";
import { decode, ENCODINGS } from "../reader/encoding.js";
import { renderCharts, renderTotals } from "../report/figures.js";
import { renderEndings, renderWords } from "../report/tables.js";
import { getIfAllowed, getPrivate, getPrivateFile } from "../write.js";

/** @import {Report} from "../report/figures.js" */
/** @typedef {{report: () => Promise<Report>, table: (name: string) => Promise<Blob>}} Source */

const MOST_BYTES = 1_000_000;
const TOO_LONG = "A text may have 1 MB at most. Add a longer one as a corpus, and choose it here.";
const TABLES = ["words", "kinds", "endings", "growth", "unseen"];

/**
 * @param {string} lang
 * @param {string} text
 * @returns {Source}
 */
function textSource(lang, text) {
  const post = { method: "POST", body: new Blob([text], { type: "text/plain;charset=utf-8" }) };
  return {
    report: () =>
      post.body.size > MOST_BYTES ? Promise.reject(new Error(TOO_LONG)) : request("report", { lang }, post),
    table: (table) => request("report", { lang, table }, { ...post, asFile: true }),
  };
}

/**
 * @param {string} lang
 * @param {string} corpus
 * @returns {Source}
 */
function corpusSource(lang, corpus) {
  return {
    report: () => getPrivate("report", { lang, corpus }),
    table: (table) => getPrivateFile("report", { lang, corpus, table }),
  };
}

/**
 * @param {Report} report
 * @param {Source} source
 */
function renderDownloads(report, source) {
  const fault = h("div");
  /**
   * @param {string} name
   * @param {() => Promise<Blob>} content
   */
  function download(name, content) {
    const button = h("button", { class: "button", "data-file": name }, name);
    button.addEventListener("click", async () => {
      button.disabled = true;
      fill(fault);
      await content().then(
        (file) => saveFile(`unknown-${report.language}-${name}`, file),
        (error) => fill(fault, errorNotice(error)),
      );
      button.disabled = false;
    });
    return button;
  }
  return h(
    "section",
    { "aria-label": "Downloads" },
    h(
      "div",
      { class: "actions" },
      h("span", { class: "size" }, "Download"),
      download("report.json", async () => new Blob([JSON.stringify(report)], { type: "application/json" })),
      TABLES.map((table) => download(`${table}.tsv`, () => source.table(table))),
    ),
    fault,
  );
}

/**
 * Opens a file into the text box, where a wrong guess at its encoding shows and can be put right.
 * @param {HTMLTextAreaElement} text
 * @param {(error: unknown) => void} onFault
 */
function fileControls(text, onFault) {
  const picker = h("input", { type: "file", id: "report-file", accept: ".txt,.conllu", hidden: true });
  const browse = h("button", { type: "button", class: "button" }, "Open a file…");
  const encodings = h(
    "select",
    {},
    ENCODINGS.map((name) => h("option", {}, name)),
  );
  const doubt = h("label", { class: "control", hidden: true }, "Encoding (a guess)", encodings);
  let bytes = new Uint8Array();

  /** @param {string} [chosen] */
  function read(chosen) {
    const decoded = decode(bytes, { chosen });
    text.value = decoded.text;
    encodings.value = decoded.encoding;
    doubt.hidden = decoded.sure;
  }

  browse.addEventListener("click", () => picker.click());
  encodings.addEventListener("change", () => read(encodings.value));
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    try {
      // UTF-16 may take twice the bytes that are sent.
      if (file && file.size > 2 * MOST_BYTES) throw new Error(TOO_LONG);
      if (file) bytes = new Uint8Array(await file.arrayBuffer());
      if (file) read();
    } catch (error) {
      onFault(error);
    }
    picker.value = "";
  });
  return [browse, picker, doubt];
}

/** @returns {import("../router.js").Screen} */
export function create() {
  const language = h("select", { id: "report-lang" });
  const corpus = h("select", { id: "report-corpus" });
  const text = h("textarea", { id: "report-text", rows: 6 });
  const status = h("div", { role: "status" });
  const result = h("div", { class: "report-result" });
  const fail = (/** @type {unknown} */ error) => fill(status, errorNotice(error));
  const opener = h("div", { class: "actions" }, fileControls(text, fail));
  const typed = h("label", { class: "control" }, "Text or CoNLL-U, up to 1 MB", text);
  const ofText = h("label", { class: "control" }, "Language", language);
  const form = h(
    "form",
    {},
    h("div", { class: "actions" }, h("label", { class: "control" }, "Report on", corpus), ofText),
    typed,
    h("div", { class: "actions" }, h("button", { class: "button primary" }, "Report"), opener),
    status,
  );
  const lead = "The words of a text or corpus that the dictionaries lack, and what they are.";
  const element = h(
    "div",
    { class: "report" },
    h("h1", {}, "Unknown words"),
    h("p", { class: "lead" }, lead),
    form,
    result,
  );
  let attempts = 0;

  function showSource() {
    typed.hidden = opener.hidden = ofText.hidden = Boolean(corpus.value);
    text.required = !corpus.value;
  }

  /** @param {string} chosen a corpus's language and name, in JSON */
  async function listCorpora(chosen) {
    const stored = await Promise.all(
      readyLanguages().map(async ({ language: lang }) => {
        const answer = await getIfAllowed("corpora", { lang }).catch(() => undefined);
        return (answer?.corpora ?? []).map((/** @type {{name: string}} */ { name }) => JSON.stringify({ lang, name }));
      }),
    );
    const options = [...new Set([...stored.flat(), chosen])].filter(Boolean).map((value) => {
      const { lang, name } = JSON.parse(value);
      return h("option", { value, selected: value === chosen }, `Corpus: ${name} (${languageName(lang)})`);
    });
    fill(corpus, h("option", { value: "" }, "A text"), options);
    showSource();
  }

  async function run() {
    const attempt = ++attempts;
    const { lang, name } = corpus.value ? JSON.parse(corpus.value) : { lang: language.value, name: "" };
    const source = name ? corpusSource(lang, name) : textSource(lang, text.value);
    fill(status, h("p", { class: "state", "data-state": "indexing" }, "Counting and explaining…"));
    fill(result);
    try {
      const report = await source.report();
      if (attempt !== attempts) return;
      fill(
        status,
        h("p", { class: "size", id: "report-language" }, `Read as ${languageName(report.language)}`),
        renderTotals(report),
      );
      if (!report.unknown.tokens) return;
      fill(result, renderCharts(report), renderDownloads(report, source), renderEndings(report), renderWords(report));
    } catch (error) {
      if (attempt === attempts) fail(error);
    }
  }

  corpus.addEventListener("change", showSource);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run();
  });

  return {
    element,
    show(parameters, signal) {
      let opened = false;
      watchLanguages((languages) => {
        const ready = languages.filter((each) => each.ready);
        const lang = (!opened && parameters.get("lang")) || language.value;
        fill(language, h("option", { value: "" }, "Detect"), languageOptions(ready, lang));
        if (opened || !ready.length) return;
        opened = true;
        const name = parameters.get("corpus");
        const named = name && JSON.stringify({ lang: lang || ready[0].language, name });
        listCorpora(named || corpus.value).then(() => (named ? run() : null));
      }, signal);
    },
  };
}
