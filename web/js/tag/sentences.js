// Tagged sentences: each word over its tag, and under the sentence the reasons for the word that is chosen.
import { describeReadings, describeWord } from "../card/grammar.js";
import { h } from "../dom.js";
import { address } from "../router.js";

/**
 * @typedef {{lemma: string, pos?: string, xpos?: string, features: Record<string, string>, guessed: boolean}} Reading
 * @typedef {Reading & {form: string, decidedBy: string, others: Reading[]}} Token
 * @typedef {{tokens: Token[]}} Sentence
 */

/**
 * @param {Reading & {otherFeatures?: Reading["features"][]}} reading
 * @param {string} lang
 */
function renderReading(reading, lang) {
  const { lemma, pos, xpos, features, guessed } = reading;
  const words = [describeWord(pos, features), describeReadings(reading)].filter(Boolean).join(", ");
  const pairs = Object.entries(features).map(([name, value]) => `${name}=${value}`);
  const isWord = pos !== "PUNCT" && pos !== "SYM";
  return [
    isWord ? h("a", { lang, href: address({ lang, q: lemma }) }, lemma) : h("b", {}, lemma),
    ` ${words}${guessed && isWord ? " (guessed)" : ""} `,
    h("small", {}, [pos, xpos, ...pairs].filter(Boolean).join(" ")),
  ];
}

/**
 * @param {Token} token
 * @param {string} lang
 */
function renderDetails(token, lang) {
  const others = token.others.map((other) => h("li", {}, renderReading(other, lang)));
  return h(
    "dl",
    { class: "token-details", lang: "en", "aria-live": "polite" },
    h("dt", {}, "Reading"),
    h("dd", { class: "chosen" }, renderReading(token, lang)),
    h("dt", {}, "Decided by"),
    h("dd", { class: "decided" }, token.decidedBy),
    h("dt", {}, "Other readings"),
    h("dd", { class: "others" }, others.length ? h("ul", {}, others) : "none"),
  );
}

/**
 * @param {Sentence[]} sentences
 * @param {string} lang
 */
export function renderSentences(sentences, lang) {
  const list = h("ol", { class: "tagged", lang });

  /** @param {Token} token */
  function renderToken(token) {
    const button = h(
      "button",
      { class: "token", "data-pos": token.pos, "aria-expanded": "false" },
      h("span", { class: "token-form" }, token.form),
      h("span", { class: "token-tag", lang: "en" }, token.pos ?? token.xpos ?? "?"),
    );
    button.addEventListener("click", () => {
      const open = list.querySelector("[aria-expanded=true]");
      open?.setAttribute("aria-expanded", "false");
      list.querySelector(".token-details")?.remove();
      if (open === button) return;
      button.setAttribute("aria-expanded", "true");
      const details = renderDetails(token, lang);
      button.closest("li")?.append(details);
      details.scrollIntoView({ block: "nearest" });
    });
    return button;
  }

  for (const { tokens } of sentences) list.append(h("li", {}, h("div", { class: "tokens" }, tokens.map(renderToken))));
  return list;
}
