// Which readings of a word are worth showing.

/** @import {Analysis} from "../types.js" */

/**
 * Splits ranked analyses into those worth showing at once and the rest. A reading that a dictionary lists
 * needs less confidence than a correction or a guess, since it is certainly a possible one.
 * @param {Analysis[]} analyses
 */
export function splitByLikelihood(analyses) {
  const likely = analyses
    .filter(({ kind, guessed, confidence = 0 }, i) => {
      const listed = !guessed && (kind === "headword" || kind === "inflection");
      return i === 0 || confidence >= (listed ? 0.02 : 0.12);
    })
    .slice(0, 4);
  return { likely, unlikely: analyses.filter((analysis) => !likely.includes(analysis)) };
}
