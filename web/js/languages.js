// What the server holds, shared by all views and asked again for as long as something is being indexed.
import { get } from "./api.js";
import { h } from "./dom.js";
import { recall, remember } from "./settings.js";

/** @import {Language} from "./types.js" */

const POLL_MS = 1000;
const CHOSEN_KEY = "glossator.language.v1";
const changes = new EventTarget();
/** @type {Language[] | undefined} */
let known;
/** @type {number | undefined} */
let timer;

/** @param {Language} language */
export function isPending(language) {
  return language.state === "indexing" || language.state === "waiting";
}

/** Asks the server for its languages now, and tells the watchers if anything has changed. */
export async function refreshLanguages() {
  /** @type {Language[] | undefined} */
  const latest = await get("languages").catch(() => undefined);
  if (latest && JSON.stringify(latest) !== JSON.stringify(known)) {
    known = latest;
    changes.dispatchEvent(new Event("change"));
  }
  clearTimeout(timer);
  if (!latest) timer = setTimeout(refreshLanguages, 5 * POLL_MS);
  else if (latest.some(isPending)) timer = setTimeout(refreshLanguages, POLL_MS);
}

/**
 * Calls back with the languages as soon as they are known, and after every change until the signal fires.
 * @param {(languages: Language[]) => void} watcher
 * @param {AbortSignal} signal
 */
export function watchLanguages(watcher, signal) {
  changes.addEventListener("change", () => watcher(known ?? []), { signal });
  if (known) watcher(known);
  refreshLanguages();
}

/**
 * The language that the reader last chose from a menu; empty for detection, or if the server is known to lack it.
 * @returns {string}
 */
export function chosenLanguage() {
  const chosen = recall(CHOSEN_KEY) ?? "";
  return known && !known.some(({ language }) => language === chosen) ? "" : chosen;
}

/** @param {string} language */
export function chooseLanguage(language) {
  remember(CHOSEN_KEY, language);
}

export function readyLanguages() {
  return known?.filter(({ ready }) => ready) ?? [];
}

/**
 * The options of a menu of languages.
 * @param {Language[]} languages
 * @param {string | null | undefined} chosen
 */
export function languageOptions(languages, chosen) {
  return languages.map(({ language: value, name }) => h("option", { value, selected: value === chosen }, name));
}

/** @param {string} code */
export function languageName(code) {
  return known?.find(({ language }) => language === code)?.name ?? code;
}
