// Glosses as a dictionary prints them: grouped into senses, which are numbered when there are several.
// The server's NumberedSense and SenseText do the same.
import { h } from "../dom.js";

/** @import {Gloss} from "../types.js" */

/**
 * @typedef {object} Sense
 * @property {number} [number] its place in the list; a sense that stands alone has none
 * @property {string} [usage]
 * @property {boolean} [guessed]
 * @property {Gloss[]} glosses a note that neighbours share is left on the last of them only
 */

/**
 * Guesses made in one way are rivals, and numbers would pass them off as so many senses.
 * @param {Gloss} one
 * @param {Gloss} other
 */
function shareSense(one, other) {
  const alike = one.source === other.source && one.usage === other.usage && one.guessed === other.guessed;
  return alike && (one.guessed || one.sense === other.sense);
}

/**
 * @param {Gloss[]} [glosses]
 * @returns {Sense[]}
 */
export function sensesOf(glosses = []) {
  /** @type {Gloss[][]} */
  const groups = [];
  for (const gloss of glosses) {
    const last = groups.at(-1);
    if (last && shareSense(last[0], gloss)) last.push(gloss);
    else groups.push([gloss]);
  }
  return groups.map((group, place) => ({
    number: groups.length > 1 ? place + 1 : undefined,
    usage: group[0].usage,
    guessed: group[0].guessed,
    glosses: group.map((gloss, i) => (gloss.note === group[i + 1]?.note ? { ...gloss, note: undefined } : gloss)),
  }));
}

/**
 * The first few translations on one line: "1. + instrumental: with 2. + genitive: from; off [dated]".
 * @param {Gloss[] | undefined} glosses
 * @param {number} most
 */
export function meaningLine(glosses, most) {
  const lines = sensesOf(glosses?.slice(0, most)).map(({ number, guessed, usage, glosses: own }) => {
    const texts = own.map(({ text, note }) => (note ? `${text} [${note}]` : text));
    return [number && `${number}.`, guessed && "guessed:", usage && `${usage}:`, texts.join("; ")];
  });
  return lines.flat().filter(Boolean).join(" ");
}

/** @param {Sense} sense */
function renderSense({ guessed, usage, glosses }) {
  return h(
    "li",
    {},
    guessed && [h("small", { class: "guess", title: "No dictionary gives this meaning" }, "guessed"), " "],
    usage && [h("small", { class: "usage" }, usage), " "],
    glosses.flatMap(({ text, language, note }, i) => [
      i > 0 && "; ",
      h("span", { lang: language }, text),
      note && h("small", { class: "remark" }, ` (${note})`),
    ]),
  );
}

/** @param {Sense[]} senses neighbours, and at least one */
export function renderSenses(senses) {
  const start = senses[0].number;
  return h(start ? "ol" : "ul", { class: "senses", start }, senses.map(renderSense));
}
