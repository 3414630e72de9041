// The words that were generated, and how much of a test text they cover.
import { logLineChart, percent } from "../charts.js";
import { fold, h } from "../dom.js";

/** @typedef {{size: number, types: number, tokens: number, baselineTypes: number, baselineTokens: number}} Size */
/**
 * Its shares are in percent.
 * @typedef {object} Coverage
 * @property {number} unseenTypes
 * @property {number} unseenTokens
 * @property {{types: number, tokens: number}} upperBound
 * @property {Size[]} sizes
 */
/**
 * @typedef {object} Expansion
 * @property {string} model
 * @property {number} tokens
 * @property {number} types
 * @property {{word: string, score: number}[]} words
 * @property {Coverage} [coverage]
 */

const FIRST_WORDS = 120;
const COLUMNS = ["New words", "Types", "Baseline", "Tokens", "Baseline"];

const number = (/** @type {number} */ value) => value.toLocaleString("en");
const share = (/** @type {number} */ inPercent) => percent(inPercent / 100);

/** @param {Expansion} expansion */
export function renderTotals({ words, tokens, types }) {
  const text = `${number(tokens)} words of text, ${number(types)} of them distinct`;
  return words.length
    ? h("p", { class: "totals" }, h("b", {}, `New words: ${number(words.length)}`), `, from ${text}.`)
    : h("p", { class: "notice" }, `This model finds no new word in ${text}. Try a longer text.`);
}

/** @param {Expansion} expansion */
export function renderWords({ words }) {
  const items = words
    .slice(0, FIRST_WORDS)
    .map(({ word, score }) => h("li", { title: `Score ${Number(score.toPrecision(3))}` }, word));
  return h(
    "section",
    {},
    h("h2", {}, words.length > FIRST_WORDS ? `The likeliest ${FIRST_WORDS}` : "Likeliest first"),
    h("ol", { class: "new-words", dir: "auto" }, items),
  );
}

/** @param {Size[]} sizes */
function renderTable(sizes) {
  const rows = sizes.map(({ size, types, baselineTypes, tokens, baselineTokens }) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, number(size)),
      [types, baselineTypes, tokens, baselineTokens].map((value) => h("td", {}, share(value))),
    ),
  );
  const heads = COLUMNS.map((name) => h("th", { scope: "col" }, name));
  return h("table", {}, h("thead", {}, h("tr", {}, heads)), h("tbody", {}, rows));
}

/**
 * @param {string} model
 * @param {Coverage} coverage
 */
export function renderCoverage(model, { unseenTypes, unseenTokens, upperBound, sizes }) {
  if (!unseenTypes || !sizes.length) {
    return h("p", { class: "notice" }, "The test text has no word that the text lacks, so there is nothing to cover.");
  }
  /**
   * @param {string} title
   * @param {(size: Size) => number[]} values
   */
  const chart = (title, values) =>
    logLineChart({
      title,
      axis: "new words (logarithmic)",
      series: [model, "baseline", "affix bound"],
      points: sizes.map((size) => ({ x: size.size, values: values(size) })),
      format: share,
    });
  return h(
    "section",
    { class: "coverage" },
    h("h2", {}, "Coverage of the test text"),
    h(
      "p",
      { class: "size" },
      `Words that the text lacks: ${number(unseenTypes)} distinct (types), ${number(unseenTokens)} in all (tokens). `,
      "The baseline knows only letter trigrams. The affix bound is all that the text’s stems and affixes can build: ",
      `${share(upperBound.types)} of the types and ${share(upperBound.tokens)} of the tokens.`,
    ),
    h(
      "div",
      { class: "charts" },
      chart("Unseen types covered", (size) => [size.types, size.baselineTypes, upperBound.types]),
      chart("Unseen tokens covered", (size) => [size.tokens, size.baselineTokens, upperBound.tokens]),
    ),
    fold("figures", "As a table", false, () => [renderTable(sizes)]),
  );
}
