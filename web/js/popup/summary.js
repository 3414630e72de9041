// What the pop-up says of a word: its likeliest readings in a few lines each.
import { certain, describeReadings, describeWord } from "../card/grammar.js";
import { meaningLine, renderSenses, sensesOf } from "../card/senses.js";
import { baseOf } from "../card/steps.js";
import { splitByLikelihood } from "../card/likely.js";
import { h } from "../dom.js";

/** @import {Analysis, Lookup} from "../types.js" */

const READINGS = 3;
const SENSES = 4;
/** @type {Record<string, string>} */
const NOTES = {
  derivation: "derived word",
  compound: "compound",
  misspelling: "misspelling of",
  archaic: "old spelling of",
  name: "name",
  foreign: "foreign word",
  other: "in no dictionary",
};

/** @param {() => unknown} save */
function saveButton(save) {
  const button = h("button", {}, "Save");
  button.onclick = async () => {
    button.onclick = null;
    try {
      await save();
      button.textContent = "Saved";
    } catch (error) {
      button.replaceWith(saveButton(save), h("p", { role: "alert" }, `Not saved. ${error}`));
    }
  };
  return button;
}

/**
 * @param {Lookup} lookup
 * @param {string} page the address of the search page
 * @param {(analysis: Analysis) => unknown} [save]
 * @param {(analysis: Analysis) => Node} [actions]
 */
export function renderSummary({ word, language: lang, analyses, sources }, page, save, actions) {
  const shown = splitByLikelihood(analyses).likely.slice(0, READINGS);
  const readings = shown.map((analysis, rank) => {
    const { kind, pos, stem, parts = [] } = analysis;
    const senses = sensesOf(analysis.glosses).slice(0, rank ? SENSES / 2 : SENSES);
    const base = kind === "derivation" && baseOf(analysis);
    const notes = [
      [NOTES[kind], analysis.correction].join(" ").trim(),
      stem && `corpus stem ${stem.text}`,
      base && `from ${base}`,
      kind !== "headword" && describeReadings(analysis),
      analysis.guessed && "form guessed",
    ];
    return h(
      "article",
      {},
      save && saveButton(() => save(analysis)),
      h("b", { lang }, analysis.stressed || analysis.lemma || word),
      h("small", {}, describeWord(pos, certain(analysis))),
      senses.length > 0 && renderSenses(senses),
      parts.map((part) => h("p", {}, h("i", { lang }, part.lemma), " ", meaningLine(part.glosses, 2))),
      h("small", {}, notes.filter(Boolean).join(" · ")),
      actions?.(analysis),
    );
  });
  const href = `${page}?${new URLSearchParams({ lang, q: word })}`;
  const glosses = shown.flatMap((analysis) =>
    [analysis, ...(analysis.parts ?? [])].flatMap((one) => one.glosses ?? []),
  );
  const titles = [...new Set(glosses.map(({ source = "" }) => sources?.[source]))].filter(Boolean);
  const link = h("a", { href, target: "_blank", rel: "noreferrer" }, "Forms and sources");
  return [...readings, h("footer", {}, link, titles.length > 0 && h("small", {}, titles.join("; ")))];
}
