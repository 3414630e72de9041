import { get } from "../api.js";
import { h } from "../dom.js";
import { languageName } from "../languages.js";

/** @typedef {{language: string, lemma: string, gloss: string}} Listing */

const LONGEST_GLOSS = 40;

/**
 * The languages that have a word. The result is worth showing without them, so a failure gives none.
 * @param {string} word
 * @param {AbortSignal} signal
 * @returns {Promise<Listing[]>}
 */
export function listingsOf(word, signal) {
  return get("listed", { word }, signal).then(
    ({ listed }) => listed,
    () => [],
  );
}

/**
 * Says which other languages have the word that was looked up.
 * @param {import("../types.js").Lookup} lookup
 * @param {Listing[]} listings
 * @param {(language: string) => string} href
 */
export function renderElsewhere({ word, language }, listings, href) {
  const others = listings.filter((listing) => listing.language !== language);
  const links = others.flatMap(({ language: lang, lemma, gloss }, i) => [
    i > 0 && " and ",
    h("a", { href: href(lang) }, languageName(lang)),
    " (",
    lemma !== word && h("i", { lang }, `${lemma} `),
    `“${gloss.length > LONGEST_GLOSS ? `${gloss.slice(0, LONGEST_GLOSS).trim()}…` : gloss}”)`,
  ]);
  const also = others.length < listings.length ? "also " : "";
  return others.length > 0 && h("p", { class: "elsewhere" }, h("b", {}, word), ` is ${also}a word of `, links, ".");
}
