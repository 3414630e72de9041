import { renderCard } from "../card/card.js";
import { meaningLine } from "../card/senses.js";
import { splitByLikelihood } from "../card/likely.js";
import { corpusExamples } from "../corpora/examples.js";
import { fold, h } from "../dom.js";
import { languageName, readyLanguages } from "../languages.js";
import { address } from "../router.js";
import { wordActions } from "../saved/actions.js";
import { counted, permalink } from "../summary.js";
import { renderElsewhere } from "./elsewhere.js";
import { modeOf } from "./modes.js";

/** @import {Analysis, Lookup, Matches} from "../types.js" */
/** @import {Query} from "./form.js" */

/**
 * The parameters that keep a link in the language of a result. `in` does so without choosing that language for
 * the words that are typed next.
 * @param {Query} query
 * @param {string} language
 */
function within(query, language) {
  return query.lang ? { lang: language } : { in: language };
}

/**
 * @param {Lookup} lookup
 * @param {Query} query
 * @param {import("./elsewhere.js").Listing[]} listings
 */
export function renderLookup(lookup, query, listings) {
  const { word, language, analyses, sources } = lookup;
  const href = (/** @type {string} */ q) => address({ ...within(query, language), q });
  const examples = corpusExamples(language);
  const card = (/** @type {Analysis} */ analysis) =>
    renderCard(analysis, {
      word,
      lang: language,
      href,
      hrefIn: (other, q) =>
        readyLanguages().some((ready) => ready.language === other) ? address({ in: other, q }) : undefined,
      adopt: (lemma, pos) => address({ view: "words", lang: language, lemma, pos }),
      sourceTitle: (id) => sources?.[id],
      examples,
      actions: wordActions({ word, sentence: "", language, analysis }),
      expanded: analysis === analyses[0],
      ranked: analyses.length > 1,
    });
  const { likely, unlikely } = splitByLikelihood(analyses);
  return {
    summary: `${languageName(language)} · ${counted(analyses.length, "reading")}`,
    link: permalink(address({ lang: language, q: word })),
    content: [
      renderElsewhere(lookup, listings, (other) => address({ ...within(query, other), q: word })),
      ...likely.map(card),
      unlikely.length > 0 &&
        fold("unlikely", counted(unlikely.length, "less likely reading"), false, () => unlikely.map(card)),
      !analyses.length &&
        h(
          "p",
          { class: "notice" },
          `Nothing explains “${word}” as ${languageName(language)}. Try another language, or search for a part of it.`,
        ),
    ],
  };
}

/**
 * @param {Matches} result
 * @param {Query} query
 * @param {number} limit how many were asked for
 * @param {number} nextLimit how many to ask for next
 */
export function renderMatches({ language, matches }, query, limit, nextLimit) {
  const rows = matches.map(({ form, distance, lemmas = [], glosses = [], coined }) =>
    h(
      "li",
      {},
      h(
        "a",
        { href: address({ ...within(query, language), q: form }) },
        h(
          "span",
          { class: "found", lang: language },
          h("b", {}, form),
          !lemmas.includes(form) && lemmas.length > 0 && h("small", {}, lemmas.join(coined ? " + " : ", ")),
        ),
        h("span", { class: "gloss" }, meaningLine(glosses, glosses.length)),
        distance !== undefined && h("small", {}, distance ? counted(distance, "edit") : "exact"),
        coined && h("small", {}, "coined"),
      ),
    ),
  );
  const allCoined = matches.some((match) => match.coined);
  const cut = !allCoined && matches.length >= limit;
  const what = `${modeOf(query.mode).found} “${query.q}”`;
  // English tells nothing about the language that is wanted, so the reader is offered the others.
  const others =
    query.mode === "meaning" && !query.lang ? readyLanguages().filter((other) => other.language !== language) : [];
  const alternatives = others.map((other) =>
    h("a", { href: address({ in: other.language, mode: query.mode, q: query.q }) }, other.name),
  );
  const more = address({ ...within(query, language), mode: query.mode, q: query.q, limit: nextLimit });
  return {
    summary: `${languageName(language)} · ${cut ? "first " : ""}${counted(matches.length, allCoined ? "coined word" : "word")} ${what}`,
    link: permalink(address({ lang: language, mode: query.mode, q: query.q })),
    content: [
      alternatives.length > 0 && h("p", { class: "alternatives" }, "Or in", alternatives),
      allCoined &&
        h("p", { class: "notice" }, "No entry has this meaning. These compounds are coined, and may not exist."),
      rows.length
        ? h("ol", { class: "matches" }, rows)
        : h("p", { class: "notice" }, `No ${languageName(language)} word was found ${what}.`),
      cut && nextLimit > limit && h("a", { class: "show-more", href: more }, `Show up to ${nextLimit}`),
    ],
  };
}
