// Saved words that the server has not taken. The first release kept all of them here, in the same layout.
import { isSameWord } from "./word.js";

/** @import {Saved} from "./word.js" */

const KEY = "glossator.reader.words.v1";
const FIELDS = ["word", "sentence", "language", "lemma", "grammar", "meaning"];

/**
 * Newest first. Throws if the list is damaged, so that nothing is written over it.
 * @returns {Saved[]}
 */
export function browserWords() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "[]").map((/** @type {any} */ saved) => {
      if (FIELDS.some((field) => typeof saved[field] !== "string")) throw new TypeError("a field is missing");
      return { ...saved, lemma: saved.lemma || saved.word, language: saved.language || "und" };
    });
  } catch (cause) {
    throw new Error(`The saved words cannot be read from the browser's storage (${KEY}).`, { cause });
  }
}

/** @param {Saved[]} words */
function store(words) {
  try {
    if (words.length) localStorage.setItem(KEY, JSON.stringify(words.map((saved) => ({ grammar: "", ...saved }))));
    else localStorage.removeItem(KEY);
  } catch (cause) {
    throw new Error("The browser's storage is full. Export and remove some words.", { cause });
  }
}

/**
 * Puts the word in the place of the same one, or else first.
 * @param {Saved} saved
 */
export function keepInBrowser(saved) {
  const words = browserWords();
  const at = words.findIndex((other) => isSameWord(other, saved));
  store(at < 0 ? [saved, ...words] : words.with(at, saved));
}

/** @param {Saved[]} dropped */
export function dropFromBrowser(dropped) {
  store(browserWords().filter((saved) => !dropped.some((other) => isSameWord(other, saved))));
}
