// The answers of the API, as /api/v1/openapi.json describes them.

/** @typedef {Record<string, string>} Features */
/** @typedef {{html: string, source: string}} Article */
/** @typedef {"listed" | "inflection" | "separable-verb" | "context" | "meaning" | "unexplained"} StepType */
/** @typedef {{from: string, to: string, rule: string, type?: StepType}} Step */
/** @typedef {{form: string, features?: Features, stressed?: string}} Form */
/** @typedef {{form: string, note?: string, marked?: boolean}} Variant one of the forms in a cell */
/** @typedef {{title: string, columns: string[], rows: {label: string, cells: Variant[][]}[]}} FormTable */
/** @typedef {{text: string, source: string}} Attributed */
/** @typedef {{surface: string, lemma: string, link?: string, pos?: string, glosses?: Gloss[], parts?: Part[]}} Part */
/** @typedef {{prefix: string, text: string, suffix: string, words: {word: string, count: number}[]}} Stem */

/**
 * @typedef {object} Gloss
 * @property {string} text
 * @property {string} [language]
 * @property {string} [source]
 * @property {number} [sense] shared by the translations of one sense
 * @property {string} [note]
 * @property {string} [usage] when the sense applies, such as "+ genitive"
 * @property {boolean} [guessed]
 */

/**
 * @typedef {object} Analysis
 * @property {string} kind
 * @property {string} [lemma]
 * @property {string} [headline]
 * @property {string} [headword] the word in the headline that the entry is about
 * @property {number} [headwordStart]
 * @property {string} [wordClass]
 * @property {string} [grammar]
 * @property {string} [formLine]
 * @property {string} [stressed]
 * @property {string} [stressedForm]
 * @property {Attributed} [ipa]
 * @property {Attributed} [etymology]
 * @property {string} [pos]
 * @property {Features} [features]
 * @property {Features[]} [otherFeatures]
 * @property {string} [form]
 * @property {string} [correction]
 * @property {string} [origin]
 * @property {number} [confidence]
 * @property {boolean} [guessed]
 * @property {boolean} [unexplained]
 * @property {Gloss[]} [glosses]
 * @property {Article[]} [articles]
 * @property {Step[]} [steps]
 * @property {Part[]} [parts]
 * @property {string} [literal]
 * @property {{language: string, word: string}[]} [evidence]
 * @property {Stem} [stem]
 * @property {Form[]} [forms]
 * @property {FormTable[]} [tables]
 */

/** @typedef {{word: string, language: string, analyses: Analysis[], sources?: Record<string, string>}} Lookup */
/** @typedef {{form: string, distance?: number, lemmas?: string[], glosses?: Gloss[], coined?: boolean}} Match */
/** @typedef {{query: string, language: string, matches: Match[]}} Matches */
/** @typedef {{word: string, language: string, gloss?: string}} Suggestion */
/** @typedef {{like?: string, confidence?: number, pos?: string, features?: Features, forms: Form[]}} Paradigm */
/** @typedef {{lemma: string, pos?: string, features?: Features, forms: Form[], meanings?: string[]}} OwnWord */
/** @typedef {OwnWord & {confidence: number, glosses?: Gloss[]}} DoubtfulGuess */

/**
 * @typedef {object} Source
 * @property {string} id
 * @property {string} [title]
 * @property {string} [licence]
 * @property {string} [url]
 * @property {string} [problem]
 * @property {string} [format]
 * @property {number} [entries]
 * @property {boolean} [imported]
 * @property {boolean} [enabled]
 */

/**
 * @typedef {object} Language
 * @property {string} language
 * @property {string} name
 * @property {boolean} ready
 * @property {"ready" | "indexing" | "waiting" | "failed"} state
 * @property {string} [progress]
 * @property {number} [lexemes]
 * @property {number} [forms]
 * @property {Coverage} [coverage]
 * @property {string} [advice] what to import, where meanings or grammar are lacking
 * @property {Source[]} [sources]
 */

/** @typedef {{grammar: boolean, entries: number, percent?: number, low: boolean, summary: string}} Coverage */

export {};
