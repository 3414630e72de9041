// Where the reader is in each book. These are in localStorage, which can still be written as the tab closes.
import { recall, remember } from "../settings.js";

/** @typedef {{offset: number, language: string, time?: number}} Place `offset` counts the book's characters */

const keyOf = (/** @type {string} */ id) => `glossator.reader.place.v2.${id}`;
/** The first release kept a list of `{book, page, language}`. */
const PAGES_KEY = "glossator.reader.places.v1";

/**
 * @param {string} id
 * @param {import("./pages.js").Page[]} [pages] with them, a page that the first release remembered counts too
 * @returns {Place | undefined}
 */
export function placeIn(id, pages = []) {
  const place = recall(keyOf(id));
  if (Number.isInteger(place?.offset)) return place;
  const earlier = [recall(PAGES_KEY)].flat().find((one) => one?.book === id);
  const page = pages[earlier?.page];
  return page && { offset: page.start, language: earlier.language };
}

/**
 * @param {string} id
 * @param {Place} place
 */
export function rememberPlace(id, place) {
  remember(keyOf(id), { ...place, time: Date.now() });
}

/** @param {string} id */
export function forgetPlace(id) {
  remember(keyOf(id), undefined);
}
