// The reader's own words, and the guesses of an import that most need a look.
import { describeWord } from "../card/grammar.js";
import { meaningLine } from "../card/senses.js";
import { likelihood } from "../card/wording.js";
import { h } from "../dom.js";
import { address } from "../router.js";
import { formatFeatures } from "./traits.js";

/** @import {DoubtfulGuess, OwnWord} from "../types.js" */

const SAMPLE_FORMS = 4;

/**
 * @param {OwnWord | DoubtfulGuess} word
 * @param {string} lang
 * @param {string} meaning
 * @param {import("../dom.js").Child[]} actions
 */
function renderRow({ lemma, pos, features, forms = [] }, lang, meaning, actions) {
  const others = [...new Set(forms.map(({ form }) => form))].filter((form) => form !== lemma);
  const sample = others.slice(0, SAMPLE_FORMS).join(", ") + (others.length > SAMPLE_FORMS ? ", …" : "");
  return h(
    "li",
    {},
    h(
      "div",
      { class: "entry" },
      h("a", { class: "lemma", lang, href: address({ lang, q: lemma }) }, lemma),
      h("span", { class: "word-class" }, describeWord(pos, features)),
      h("p", {}, meaning),
      h("p", { class: "hint", lang }, sample),
    ),
    h("div", { class: "actions changes" }, actions),
  );
}

/**
 * @param {OwnWord[]} words
 * @param {string} lang
 * @param {(word: OwnWord) => void} remove
 */
export function renderOwnWords(words, lang, remove) {
  const rows = words.map((word) => {
    const { lemma, pos, meanings = [] } = word;
    const button = h("button", { class: "button", "aria-label": `Remove ${lemma}` }, "Remove");
    button.addEventListener("click", () => remove(word));
    const href = address({ view: "words", lang, lemma, pos });
    const change = h("a", { class: "button", href, "aria-label": `Change ${lemma}` }, "Change");
    return renderRow(word, lang, meanings.join("; "), [change, button]);
  });
  return h(
    "section",
    { id: "own" },
    h("h2", {}, "Your words"),
    rows.length ? h("ul", { class: "entries" }, rows) : h("p", { class: "notice" }, "None yet in this language."),
  );
}

/**
 * @param {DoubtfulGuess[]} guesses least certain first
 * @param {string} lang
 */
export function renderReview(guesses, lang) {
  const rows = guesses.map((guess) => {
    const { lemma, pos, confidence, glosses = [] } = guess;
    const href = address({ view: "words", lang, lemma, pos, features: formatFeatures(guess.features) });
    return renderRow(guess, lang, meaningLine(glosses, 3), [
      h("span", { class: "tag", title: "How likely the guessed table is" }, likelihood(confidence)),
      h("a", { class: "button", href, "aria-label": `Review ${lemma}` }, "Review"),
    ]);
  });
  return (
    rows.length > 0 &&
    h(
      "section",
      { id: "review", class: "changes" },
      h("h2", {}, "Guesses to review"),
      h("p", { class: "hint" }, "Imported headwords whose forms were guessed, the least certain first."),
      h("ul", { class: "entries" }, rows),
    )
  );
}
