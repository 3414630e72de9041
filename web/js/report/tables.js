// A report's unknown words and new endings.
import { likelihood } from "../card/wording.js";
import { fill, fold, h } from "../dom.js";
import { address } from "../router.js";
import { KINDS, number } from "./figures.js";

/** @import {Example, Report, Word} from "./figures.js" */

const PAGE = 50;

/**
 * @param {string[]} columns
 * @param {HTMLElement} body
 */
function table(columns, body) {
  const heads = columns.map((name) => h("th", { scope: "col" }, name));
  return h("div", { class: "scrolls" }, h("table", {}, h("thead", {}, h("tr", {}, heads)), body));
}

/**
 * @param {string} lang
 * @param {string} q
 */
const lookUp = (lang, q) => h("a", { lang, href: address({ in: lang, q }) }, q);

/**
 * @param {Word} word
 * @param {string} lang
 */
function renderWord({ word, count, kind, lemma, pos, correction, confidence, explanation, gloss, examples }, lang) {
  const example = (/** @type {Example} */ { left, match, right }) =>
    h("p", { class: "example", lang }, left, h("mark", {}, match), right);
  // The lemma of a supposed slip is a listed word; whoever adds it means the word as it stands.
  const entry = correction ? { lemma: word } : { lemma, pos };
  const href = address({ view: "words", lang, ...entry });
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, lookUp(lang, word)),
    h("td", {}, number(count)),
    h(
      "td",
      {},
      h("p", {}, h("b", {}, KINDS[kind]), ` (${likelihood(confidence)}): ${explanation}`, gloss && ` — “${gloss}”`),
      examples.slice(0, 1).map(example),
      examples.length > 1 && fold("examples", "More examples", false, () => examples.slice(1).map(example)),
    ),
    h("td", {}, h("a", { class: "button adopt changes", href, "aria-label": `Add ${word} to the dictionary` }, "Add")),
  );
}

/** @param {Report} report */
export function renderWords({ words, kinds, language }) {
  const filter = h(
    "select",
    { id: "report-kind" },
    h("option", { value: "" }, `All (${number(words.length)})`),
    kinds
      .filter(({ count }) => count.types)
      .map(({ kind, count }) => h("option", { value: kind }, `${KINDS[kind]} (${number(count.types)})`)),
  );
  const body = h("tbody");
  const more = h("button", { class: "button more" }, "Show more");

  function extend() {
    const chosen = words.filter(({ kind }) => !filter.value || kind === filter.value);
    const shown = body.rows.length;
    body.append(...chosen.slice(shown, shown + PAGE).map((word) => renderWord(word, language)));
    more.hidden = body.rows.length === chosen.length;
  }

  filter.addEventListener("change", () => {
    fill(body);
    extend();
  });
  more.addEventListener("click", extend);
  extend();
  return h(
    "section",
    { class: "unknown-words" },
    h("h2", {}, "Unknown words"),
    h("div", { class: "actions" }, h("label", { class: "control" }, "Kind", filter)),
    table(["Word", "Count", "Explanation and examples", "Dictionary"], body),
    more,
  );
}

/** @param {Report} report */
export function renderEndings({ endings, language: lang }) {
  const rows = endings.map(({ ending, bases, examples }) =>
    h(
      "tr",
      {},
      h("th", { scope: "row", lang }, `-${ending}`),
      h("td", {}, number(bases)),
      h(
        "td",
        { lang },
        examples.flatMap(({ word, base }, i) => [i > 0 && ", ", lookUp(lang, word), ` (${base})`]),
      ),
    ),
  );
  return h(
    "section",
    { class: "new-endings" },
    h("h2", {}, "Endings that no rule knows"),
    rows.length
      ? table(["Ending", "Bases", "Examples, with the listed word"], h("tbody", {}, rows))
      : h("p", { class: "size" }, "None recurs on three listed words."),
  );
}
