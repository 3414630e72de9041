// Universal Dependencies tags in the words of a school grammar.

/** @import {Features} from "../types.js" */

/** @type {Record<string, string>} */
const PARTS_OF_SPEECH = {
  ADJ: "adjective",
  ADP: "preposition",
  ADV: "adverb",
  AUX: "auxiliary verb",
  CCONJ: "conjunction",
  DET: "determiner",
  INTJ: "interjection",
  NOUN: "noun",
  NUM: "numeral",
  PART: "particle",
  PRON: "pronoun",
  PROPN: "proper name",
  PUNCT: "punctuation",
  SCONJ: "conjunction",
  SYM: "symbol",
  VERB: "verb",
};

/**
 * Features stand in the order in which they are said, and values in the order of a grammar's tables.
 * An empty name is a value that goes without saying.
 * @type {Record<string, Record<string, string>>}
 */
const FEATURES = {
  InflClass: { Ind: "indeclinable" },
  Style: { Coll: "colloquial", Arch: "archaic", Rare: "rare" },
  Polite: { Infm: "familiar", Form: "polite" },
  Variant: { Long: "long", Full: "full", Short: "short" },
  Declension: { Strong: "strong", Weak: "weak", Mixed: "mixed" },
  Definite: { Ind: "indefinite", Def: "definite" },
  Animacy: { Anim: "animate", Hum: "personal", Nhum: "non-personal", Inan: "inanimate" },
  Case: {
    Nom: "nominative",
    Gen: "genitive",
    Par: "partitive",
    Dat: "dative",
    Acc: "accusative",
    Ins: "instrumental",
    Loc: "locative",
    Abl: "ablative",
    Voc: "vocative",
  },
  Person: { 1: "first-person", 2: "second-person", 3: "third-person" },
  Gender: { Masc: "masculine", Fem: "feminine", Neut: "neuter", Com: "common" },
  Number: { Sing: "singular", Dual: "dual", Plur: "plural", Ptan: "plural", Count: "count form" },
  Degree: { Pos: "", Cmp: "comparative", Sup: "superlative" },
  Aspect: { Imp: "imperfective", Perf: "perfective" },
  Tense: { Pres: "present", Past: "past", Imp: "imperfect", Pqp: "pluperfect", Fut: "future" },
  Voice: { Act: "active", Mid: "middle", Pass: "passive" },
  Mood: { Ind: "", Sub: "subjunctive", Cnd: "conditional", Imp: "imperative" },
  VerbForm: {
    Inf: "infinitive",
    Fin: "",
    Part: "participle",
    Conv: "adverbial participle",
    Ger: "gerund",
    Vnoun: "verbal noun",
  },
  PronType: {
    Prs: "personal",
    Dem: "demonstrative",
    Int: "interrogative",
    Rel: "relative",
    Ind: "indefinite",
    Neg: "negative",
    Tot: "universal",
    Art: "article",
  },
  NameType: { Giv: "given name", Pat: "patronymic", Sur: "surname" },
  Subcat: { Intr: "intransitive", Tran: "transitive", Ditr: "ditransitive" },
  NumType: { Card: "cardinal", Ord: "ordinal" },
  Polarity: { Pos: "", Neg: "negative" },
  Poss: { Yes: "possessive" },
  Reflex: { Yes: "reflexive" },
  Abbr: { Yes: "abbreviation" },
};

/**
 * What belongs to a word of each class as a whole, and not to one of its forms.
 * @type {Record<string, string[]>}
 */
const LEXICAL = { NOUN: ["Gender", "Animacy"], PROPN: ["Gender", "Animacy"], VERB: ["Aspect"], AUX: ["Aspect"] };
const ALWAYS_LEXICAL = ["InflClass", "PronType", "NameType", "Subcat", "NumType", "Poss", "Reflex", "Abbr"];

/**
 * @param {Features} features
 * @param {(name: string) => boolean} keep
 * @returns {Features}
 */
export function pick(features, keep) {
  return Object.fromEntries(Object.entries(features).filter(([name]) => keep(name)));
}

/**
 * "genitive plural". A tag that has no name here is shown as it is.
 * @param {Features} features
 */
export function describe(features) {
  const names = new Set([...Object.keys(FEATURES), ...Object.keys(features)]);
  // Only a participle is worth calling active.
  if (features.Voice === "Act" && features.VerbForm !== "Part") names.delete("Voice");
  return [...names]
    .filter((name) => name in features)
    .map((name) => {
      const values = features[name].split(",");
      if (name === "Person" && values.length > 1) return `${either(values.map((v) => PERSONS[v] ?? v))} person`;
      return either(values.map((value) => FEATURES[name]?.[value] ?? `${name}=${value}`));
    })
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {string | undefined} pos
 * @param {string} name
 */
function isLexical(pos, name) {
  return ALWAYS_LEXICAL.includes(name) || (LEXICAL[pos ?? ""] ?? []).includes(name);
}

/**
 * Which form of its word this is: "definite singular".
 * @param {string | undefined} pos
 * @param {Features} [features]
 */
export function describeForm(pos, features = {}) {
  return describe(pick(features, (name) => !isLexical(pos, name)));
}

/**
 * What sort of word this is: "neuter noun".
 * @param {string | undefined} pos
 * @param {Features} [features]
 */
export function describeWord(pos, features = {}) {
  const lexical = pick(features, (name) => isLexical(pos, name) && features[name] !== "Inan");
  const noun = lexical.NameType ? "" : PARTS_OF_SPEECH[pos ?? ""];
  return `${describe(lexical)} ${noun ?? ""}`.trim();
}

/**
 * The place of a value in a table: an absent value is first, an unknown one last.
 * @param {string} name
 * @param {string | undefined} value
 */
export function rank(name, value) {
  if (value === undefined) return -1;
  const values = Object.keys(FEATURES[name] ?? {});
  return values.includes(value) ? values.indexOf(value) : values.length;
}

/** Cells are joined over these first, which gives the shortest wording. */
const JOINED = ["Gender", "Case", "Person", "Definite", "Animacy", "Number", "Tense"];
/** @type {Record<string, string>} */
const PERSONS = { 1: "1st", 2: "2nd", 3: "3rd" };
const MOST_CHOICES = 3;

/** @param {string[]} words */
function either(words) {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join("");
}

/**
 * Joins cells that differ in this feature alone, as UD writes it: Case=Nom,Acc.
 * @param {Features[]} cells
 * @param {string} name
 */
function joinedOver(cells, name) {
  /** @type {Map<string, Features>} */
  const groups = new Map();
  for (const cell of cells) {
    const key = JSON.stringify([name in cell, Object.entries(pick(cell, (other) => other !== name)).sort()]);
    const values = [...new Set([groups.get(key)?.[name] ?? [], cell[name] ?? []].flat().flatMap((v) => v.split(",")))];
    const order = Object.keys(FEATURES[name]);
    values.sort((a, b) => order.indexOf(a) - order.indexOf(b));
    groups.set(key, name in cell ? { ...cell, [name]: values.join(",") } : cell);
  }
  return [...groups.values()];
}

/**
 * The features that all of a word's readings have.
 * @param {{features?: Features, otherFeatures?: Features[]}} word
 */
export function certain({ features = {}, otherFeatures = [] }) {
  return pick(features, (name) => otherFeatures.every((other) => other[name] === features[name]));
}

/**
 * Every reading that is left open, so that no guess passes for a fact: "1st or 3rd person singular past".
 * @param {{pos?: string, features?: Features, otherFeatures?: Features[]}} word
 */
export function describeReadings(word) {
  const { pos, features = {}, otherFeatures = [] } = word;
  const cells = [features, ...otherFeatures].map((cell) => pick(cell, (name) => !isLexical(pos, name)));
  const joined = JOINED.reduce(joinedOver, cells);
  const choices = [...new Set(joined.map(describe))].filter(Boolean);
  const shared = describeForm(pos, certain(word));
  if (choices.length > MOST_CHOICES) return `${shared || "form"} (one of several)`;
  if (joined.length === 1 && joined[0].Case?.split(",").length > MOST_CHOICES)
    return `${describe(pick(joined[0], (name) => name !== "Case")) || "form"} (in several cases)`;
  return choices.join(", or ");
}
