// What the pop-up says of a word: its likeliest readings in a few lines each.
import { besideHeadline, headlineOf } from "../card/head.js";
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
  const fault = h("p", { role: "alert" });
  const press = async () => {
    button.onclick = null;
    fault.remove();
    try {
      await save();
      button.textContent = "Saved";
    } catch (error) {
      button.onclick = press;
      fault.textContent = `Not saved. ${Object(error).message ?? error}`;
      button.parentElement?.append(fault);
    }
  };
  button.onclick = press;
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
    const { kind, stem, etymology, parts = [] } = analysis;
    const senses = sensesOf(analysis.glosses).slice(0, rank ? SENSES / 2 : SENSES);
    const base = kind === "derivation" && baseOf(analysis);
    const notes = [
      [NOTES[kind], analysis.correction].join(" ").trim(),
      stem && `corpus stem ${stem.text}`,
      base && `from ${base}`,
      analysis.formLine,
      analysis.guessed && "form guessed",
    ];
    return h(
      "article",
      {},
      save && saveButton(() => save(analysis)),
      h("header", {}, h("span", { lang }, headlineOf(analysis, word)), besideHeadline(analysis, lang)),
      senses.length > 0 && renderSenses(senses),
      parts.map((part) => h("p", {}, h("i", { lang }, part.lemma), " ", meaningLine(part.glosses, 2))),
      h("small", {}, notes.filter(Boolean).join(" · ")),
      etymology && h("details", {}, h("summary", {}, "Etymology"), etymology.text),
      actions?.(analysis),
    );
  });
  const href = `${page}?${new URLSearchParams({ lang, q: word })}`;
  const texts = shown.flatMap(({ glosses, parts = [], ipa, etymology }) =>
    [glosses, parts.map((part) => part.glosses), ipa, etymology].flat(2),
  );
  const titles = [...new Set(texts.map((text) => sources?.[text?.source ?? ""]))].filter(Boolean);
  const link = h("a", { href, target: "_blank", rel: "noreferrer" }, "Forms and sources");
  return [...readings, h("footer", {}, link, titles.length > 0 && h("small", {}, titles.join("; ")))];
}
