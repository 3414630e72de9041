// An analysis in plain words. Nothing here touches the document.
import { baseOf, isRemark } from "./steps.js";

/** @import {Analysis, Attributed, Gloss} from "../types.js" */

/** @typedef {string | {word: string}} Phrase English text, or a word of the language that was looked up */

/** @type {Record<string, string>} */
const KINDS = {
  derivation: "Derived word",
  compound: "Compound",
  misspelling: "Misspelling",
  archaic: "Old spelling",
  name: "Name",
  foreign: "Foreign word",
  other: "Unexplained",
};

/**
 * What an analysis of kind "other" says the text is, such as a date; nothing when it is unexplained.
 * @param {Analysis} analysis
 */
function notation({ kind, unexplained, steps = [] }) {
  return kind === "other" && !unexplained ? steps.findLast((step) => !isRemark(step))?.rule : undefined;
}

/** @param {string} noun */
function withArticle(noun) {
  return `${/^(?!u[kr])[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** @param {Analysis} analysis */
function otherwise(analysis) {
  const what = notation(analysis);
  if (!what) return "not a word that the dictionaries explain";
  return analysis.parts?.length ? "in no dictionary as a whole" : withArticle(what);
}

/**
 * Nothing for a word or form that is simply what it seems.
 * @param {Analysis} analysis
 */
export function kindLabel(analysis) {
  if (notation(analysis)) return analysis.parts?.length ? "Word by word" : "Not a word";
  if (analysis.stem) return analysis.guessed ? "Known stem" : "Corpus word";
  return analysis.kind === "name" && analysis.wordClass ? undefined : KINDS[analysis.kind];
}

/**
 * @param {string} form
 * @param {Analysis} analysis
 * @returns {Phrase[]} nothing when the form is the one that dictionaries give
 */
function formOfLemma(form, analysis) {
  const { lemma, headword = lemma, grammar, formLine } = analysis;
  if (!headword) return [];
  const plain = headword.replaceAll("\u0301", "");
  if ([plain, lemma].some((cited) => cited?.toLowerCase() === form.toLowerCase()))
    return formLine ? [`the ${grammar}`] : [];
  return [grammar ? `the ${grammar} of ` : "a form of ", { word: plain }];
}

/**
 * @param {Phrase[]} first
 * @param {Phrase[]} second
 * @returns {Phrase[]}
 */
function apposed(first, second) {
  return first.length && second.length ? [...first, ", ", ...second] : [...first, ...second];
}

/** @param {string} code */
export function nameOfLanguage(code) {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(code) ?? code;
  } catch {
    return code;
  }
}

/**
 * @param {string} word
 * @param {Analysis} analysis
 * @returns {Phrase[]}
 */
function predicate(word, analysis) {
  const { kind, correction = word, parts = [], origin } = analysis;
  if (analysis.stem)
    return analysis.guessed ? ["a relative of ", { word: analysis.lemma ?? word }] : ["in your corpus"];
  const form = formOfLemma(analysis.form ?? correction, analysis);
  switch (kind) {
    case "misspelling":
      return apposed(["a slip for ", { word: correction }], form);
    case "archaic":
      return apposed(["an old spelling of ", { word: correction }], form);
    case "compound": {
      const stems = parts.flatMap((part, i) => [i ? " and " : " of ", { word: part.lemma }]);
      return apposed(form, ["a compound", ...stems]);
    }
    case "derivation": {
      const base = baseOf(analysis);
      const named = base && base !== analysis.lemma && !base.includes(" ");
      return apposed(form, named ? ["a word built from ", { word: base }] : ["a word built from a known one"]);
    }
    case "name":
      return form.length || !analysis.guessed ? form : ["a name"];
    case "foreign":
      return [origin ? withArticle(`${nameOfLanguage(origin)} word`) : "a word of another language"];
    case "headword":
    case "inflection":
      return form;
    default:
      return [otherwise(analysis)];
  }
}

/**
 * "правитеството is a slip for правителството, the definite singular of правителство."
 * @param {string} word
 * @param {Analysis} analysis
 * @returns {Phrase[]} nothing when the headline says it all
 */
export function sentence(word, analysis) {
  const doubtful = analysis.kind === "misspelling" && (analysis.confidence ?? 1) < 0.5;
  const verb = doubtful ? " may be " : analysis.guessed ? " looks like " : " is ";
  const said = predicate(word, analysis);
  return said.length ? [{ word }, verb, ...said, "."] : [];
}

/**
 * Who gave the meanings. A guess is never put down to a dictionary, which gave only what it was made from.
 * @param {Gloss[]} glosses
 * @param {(id: string) => string | undefined} titleOf nothing for what is not a dictionary
 * @param {Record<string, Attributed | undefined>} [others] what else the entry says, by its name
 */
export function credit(glosses, titleOf, others = {}) {
  const titles = (/** @type {Gloss[]} */ some) =>
    [...new Set(some.map(({ source }) => source && titleOf(source)))].filter(Boolean).join("; ");
  const guesses = glosses.filter(({ guessed }) => guessed);
  const given = titles(glosses.filter(({ guessed }) => !guessed));
  const used = titles(guesses);
  const sentences = [
    given && `Meaning from ${given}.`,
    guesses.length > 0 && "A guessed meaning is in no dictionary here, and may be wrong.",
    used && used !== given && `The guess draws on ${used}.`,
    ...Object.entries(others).map(([name, text]) => text && `${name} from ${titleOf(text.source) ?? text.source}.`),
  ];
  return sentences.filter(Boolean).join(" ");
}

/** @param {number} confidence */
export function likelihood(confidence) {
  if (confidence < 0.01) return "under 1%";
  return confidence > 0.99 ? "over 99%" : `${Math.round(confidence * 100)}%`;
}
