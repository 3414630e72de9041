// What the steps of an analysis say, by their types and never by their wording.

/** @import {Analysis, Step} from "../types.js" */

/**
 * Whether a step tells how the reading was chosen or its meaning guessed, and not how the word is built.
 * @param {Step} step
 */
export function isRemark({ type }) {
  return type === "context" || type === "meaning";
}

/**
 * The word that a derivation starts from.
 * @param {Analysis} analysis
 */
export function baseOf({ steps = [] }) {
  return steps.findLast((step) => !isRemark(step) && step.from !== step.to)?.to;
}

/**
 * The steps that say more than the headline and the sentence beneath the senses do.
 * @param {Analysis} analysis
 */
export function tellingSteps({ kind, lemma, steps = [] }) {
  return steps.filter((step) => {
    const onlyUnstresses = step.from !== step.to && step.from.replace(/[\u0300\u0301]/g, "") === step.to;
    const isTold = onlyUnstresses || step.type === "listed" || (step.type === "inflection" && step.to === lemma);
    return !isTold && (isRemark(step) || step.from !== step.to || (kind !== "foreign" && kind !== "other"));
  });
}
