// What a language can tell a reader, and what would make up for what it lacks.
import { h } from "../dom.js";

/** @import {Coverage} from "../types.js" */

/** @param {{coverage?: Coverage, advice?: string}} language */
export function renderCoverage({ coverage, advice }) {
  return (
    coverage &&
    h("p", { class: coverage.low ? "coverage problem" : "coverage size" }, [coverage.summary, advice].join(" ").trim())
  );
}
