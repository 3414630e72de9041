// Lays a word's forms out as a grammar does, from their features alone, whatever the language.
import { describe, pick, rank } from "./grammar.js";

/** @import {Features, Form, FormTable as Table, Variant} from "../types.js" */

/** @typedef {{form: string, features: Features}} Tagged */

const SECTIONS = ["VerbForm", "Mood", "Voice", "Tense", "Aspect", "Degree", "Variant", "Declension", "Polarity"];
const COLUMNS = ["Number", "Gender"];
const ROWS = ["Person", "Case", "Definite"];

/**
 * Groups forms by their values for some features, in the order of a grammar.
 * @param {Tagged[]} forms
 * @param {string[]} names
 */
function groupBy(forms, names) {
  /** @type {Map<string, {label: string, features: Features, forms: Tagged[]}>} */
  const groups = new Map();
  for (const form of forms) {
    const features = pick(form.features, (name) => names.includes(name));
    const label = describe(features);
    const group = groups.get(label) ?? { label, features, forms: [] };
    group.forms.push(form);
    groups.set(label, group);
  }
  return [...groups.values()].sort(
    (a, b) => names.map((name) => rank(name, a.features[name]) - rank(name, b.features[name])).find(Boolean) ?? 0,
  );
}

/**
 * Drops the features that have one value throughout: they tell no form from another.
 * @param {Tagged[]} forms
 * @returns {Tagged[]}
 */
function contrasting(forms) {
  const varies = (/** @type {string} */ name) => forms.some((f) => f.features[name] !== forms[0].features[name]);
  return forms.map(({ form, features }) => ({ form, features: pick(features, varies) }));
}

/**
 * Makes one column of the plural where all genders share its forms.
 * @param {Tagged[]} forms
 * @returns {Tagged[]}
 */
function mergePluralGenders(forms) {
  const genderless = (/** @type {Tagged} */ f) => ({ ...f, features: pick(f.features, (name) => name !== "Gender") });
  const plural = forms.filter(({ features }) => features.Number === "Plur");
  const contents = groupBy(plural, ["Gender"]).map((gender) =>
    gender.forms
      .map(genderless)
      .map(({ form, features }) => `${form} ${describe(features)}`)
      .sort()
      .join(),
  );
  return new Set(contents).size > 1 ? forms : forms.map((form) => (plural.includes(form) ? genderless(form) : form));
}

/**
 * @param {Tagged[]} forms those of one cell
 * @param {string[]} shown the features that the headings already give
 * @returns {Variant[]}
 */
function variants(forms, shown) {
  const spellings = [...new Set(forms.map(({ form }) => form))];
  const distinct = contrasting(forms);
  return spellings.map((spelling) => {
    const notes = distinct
      .filter(({ form }) => form === spelling)
      .map(({ features }) => describe(pick(features, (name) => !shown.includes(name))));
    return { form: spelling, note: spellings.length > 1 && !notes.includes("") ? [...new Set(notes)].join(", ") : "" };
  });
}

/**
 * @param {string} title
 * @param {Tagged[]} section
 * @returns {Table}
 */
function grid(title, section) {
  const forms = mergePluralGenders(contrasting(section));
  const columns = groupBy(forms, COLUMNS);
  const rows = groupBy(forms, ROWS).map((row) => ({
    label: row.label.replace("-person", " person"),
    cells: columns.map((column) =>
      variants(
        row.forms.filter((form) => column.forms.includes(form)),
        [...ROWS, ...COLUMNS],
      ),
    ),
  }));
  const byGender = columns.filter(({ features }) => features.Gender).length > 1;
  return { title, columns: columns.map(({ label }) => (byGender ? label.replace(" singular", "") : label)), rows };
}

/**
 * Leaves out the forms that would need a nearly empty row of their own, such as an uninflected adjective.
 * @param {Tagged[]} section
 */
function placeable(section) {
  const having = (/** @type {string[]} */ names) =>
    section.filter(({ features }) => names.some((name) => name in features));
  const inRows = having(ROWS);
  return inRows.length * 2 >= section.length ? inRows : having([...ROWS, ...COLUMNS]);
}

/**
 * A table for each tense, mood, degree or participle. Forms that stand alone, such as an infinitive, share one.
 * @param {Form[]} listed
 * @returns {Table[]} nothing when the forms have no features to lay them out by
 */
export function layOut(listed) {
  const all = listed.map(({ form, stressed = form, features = {} }) => ({ form: stressed, features }));
  const tagged = contrasting(all.filter(({ features }) => Object.keys(features).length));
  if (!tagged.length) return [];

  // A full declension for each kind of article is too much for one table.
  const declined = groupBy(tagged, ["Case", "Definite"]).filter(({ features }) => features.Case && features.Definite);
  const sectionNames = declined.length > 6 ? [...SECTIONS, "Definite"] : SECTIONS;

  /** @type {Table[]} */
  const tables = [];
  /** @type {Table["rows"]} */
  const alone = [];
  for (const { label, forms } of groupBy(tagged, sectionNames)) {
    const placed = placeable(forms);
    const table = grid(label, placed);
    const isGrid = table.rows.length * table.columns.length > 1;
    if (isGrid) tables.push(table);
    const rest = forms.filter((form) => !isGrid || !placed.includes(form));
    for (const group of groupBy(rest, [...sectionNames, ...ROWS, ...COLUMNS])) {
      alone.push({ label: group.label || "base form", cells: [variants(group.forms, sectionNames)] });
    }
  }
  const untagged = all.filter(({ form }) => !tagged.some((other) => other.form === form));
  if (untagged.length) alone.push({ label: "also", cells: [variants(untagged, [])] });
  if (alone.length) tables.push({ title: tables.length ? "other forms" : "", columns: [""], rows: alone });
  return tables;
}

/**
 * Names a cell alike in all paradigms.
 * @param {string} title
 * @param {string} row
 * @param {string} column
 */
export function placeOf(title, row, column) {
  return `${title}/${row}/${column}`;
}

/** @param {Table} table */
export function cellsOf({ title, columns, rows }) {
  return rows.flatMap(({ label, cells }) =>
    cells.flatMap((cell, i) => cell.map(({ form }) => ({ form, place: placeOf(title, label, columns[i]) }))),
  );
}

/**
 * Tells whether a form is not what a paradigm has in that cell. Where it has no such cell, any of its forms will do.
 * @param {Form[]} forms
 * @returns {(form: string, place: string) => boolean}
 */
export function differsFrom(forms) {
  const cells = layOut(forms).flatMap(cellsOf);
  return (form, place) => {
    const there = cells.filter((cell) => cell.place === place);
    return !(there.length ? there : forms).some((other) => other.form === form);
  };
}
