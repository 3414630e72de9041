// What is marked in a page: the saved lemmas in all their forms, and on request the words that no dictionary lists.
import { request } from "../api.js";
import { h } from "../dom.js";
import { savedWords } from "../saved/list.js";

/** @typedef {{start: number, end: number, kind: "saved" | "unlisted"}} Mark a place in the page's joined blocks */

/**
 * @param {string} text
 * @param {string} lang empty, to detect it: a whole page tells its language better than one sentence does
 * @param {AbortSignal} signal
 * @returns {Promise<{language: string, words: number, unlisted: Mark[]}>}
 */
export async function surveyText(text, lang, signal) {
  /** @type {{language: string, words: (Mark & {word: string})[], lookups: Record<string, {listed: boolean}>}} */
  const { language, words, lookups } = await request(
    "text",
    { lang, brief: "true" },
    { method: "POST", body: text, signal },
  );
  const unlisted = words.filter(({ word }) => !lookups[word]?.listed);
  return { language, words: words.length, unlisted: unlisted.map((span) => ({ ...span, kind: "unlisted" })) };
}

/**
 * The lemmas are sent along, since the browser may be the one that keeps them.
 * @param {string} text
 * @param {string} lang
 * @param {AbortSignal} signal
 * @returns {Promise<Mark[]>}
 */
export async function findSaved(text, lang, signal) {
  const ofLanguage = savedWords().filter(({ language }) => language === lang);
  const lemmas = ofLanguage.map(({ lemma, pos, headline }) => ({
    lemma,
    pos,
    headline: pos === "PRON" ? headline : undefined,
  }));
  if (!lemmas.length) return [];
  const body = JSON.stringify({ text, lemmas });
  const { occurrences } = await request("occurrences", { lang }, { method: "POST", body, signal });
  return occurrences.map((/** @type {Mark} */ span) => ({ ...span, kind: "saved" }));
}

/**
 * Changes the marks in place, so that an open pop-up keeps its word. Of marks that overlap, the first given stays.
 * @param {HTMLElement} page
 * @param {Mark[]} marks
 */
export function showMarks(page, marks) {
  for (const mark of page.querySelectorAll("mark")) mark.replaceWith(...mark.childNodes);
  page.normalize();
  const lastFirst = marks
    .filter(({ start, end }, i) => !marks.some((other, j) => j < i && other.start < end && start < other.end))
    .sort((one, other) => other.start - one.start);
  let offset = 0;
  for (const block of page.children) {
    const text = /** @type {Text} */ (block.firstChild);
    const { length } = text;
    for (const { start, end, kind } of lastFirst.filter((one) => one.start >= offset && one.end <= offset + length)) {
      const word = text.splitText(start - offset);
      word.splitText(end - start);
      const mark = h("mark", { class: kind });
      word.before(mark);
      mark.append(word);
    }
    offset += length + 1;
  }
}
