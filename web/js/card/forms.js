import { fold, h } from "../dom.js";
import { layOut, placeOf } from "./paradigm.js";

/** @import {Analysis, Form, FormTable, Variant} from "../types.js" */

/** Where there are more forms than this, the large tables start folded, but for the first and the marked ones. */
const SHORT_PARADIGM = 30;
const SMALL_TABLE = 6;
/** The letters in a row that fits half a card. */
const SHORT_ROW = 24;

/**
 * @param {Variant} variant
 * @param {string} lang
 */
function spell({ form, marked }, lang) {
  return h(marked ? "mark" : "span", { lang }, form);
}

/**
 * One that is too wide scrolls, by the keyboard too.
 * @param {FormTable} table
 * @param {string} lang
 */
function renderTable({ title, columns, rows }, lang) {
  const labelled = rows.some(({ label }) => label);
  const head = h(
    "tr",
    {},
    labelled && h("td"),
    columns.map((column) => h("th", { scope: "col" }, column)),
  );
  const renderVariant = (/** @type {Variant} */ variant) =>
    h("div", {}, spell(variant, lang), variant.note && h("small", {}, variant.note));
  const body = rows.map(({ label, cells }) =>
    h(
      "tr",
      {},
      labelled && h("th", { scope: "row" }, label),
      cells.map((cell) => h("td", {}, cell.map(renderVariant))),
    ),
  );
  const table = h("table", {}, columns.some(Boolean) && h("thead", {}, head), h("tbody", {}, body));
  const scroller = h("div", { class: "scroller", role: "group", "aria-label": title || "Forms" }, table);
  new ResizeObserver(() => (scroller.tabIndex = scroller.scrollWidth > scroller.clientWidth ? 0 : -1)).observe(
    scroller,
  );
  return scroller;
}

/** @param {FormTable} table */
function variantsOf({ rows }) {
  return rows.flatMap(({ cells }) => cells.flat());
}

/**
 * @param {FormTable[]} tables
 * @param {string} lang
 */
function renderTables(tables, lang) {
  const isShort = tables.flatMap(variantsOf).length <= SHORT_PARADIGM;
  const sections = tables.map((table, i) => {
    const large = table.rows.length * table.columns.length > SMALL_TABLE;
    const wide = large || table.rows.some((row) => row.cells.map(([first]) => first?.form).join("").length > SHORT_ROW);
    const open = i === 0 || !large || isShort || variantsOf(table).some(({ marked }) => marked);
    return table.title
      ? fold(wide ? "section wide" : "section", table.title, open, () => [renderTable(table, lang)])
      : h("div", { class: "section wide" }, renderTable(table, lang));
  });
  return h("div", { class: "paradigm" }, sections);
}

/**
 * The whole paradigm, laid out by its features alone, with some forms marked.
 * @param {Form[]} forms
 * @param {(form: string, place: string) => boolean} isMarked
 * @param {string} lang
 */
export function renderForms(forms, isMarked, lang) {
  const tables = layOut(forms);
  for (const { title, columns, rows } of tables) {
    for (const { label, cells } of rows) {
      cells.forEach((cell, i) =>
        cell.forEach((one) => (one.marked = isMarked(one.form, placeOf(title, label, columns[i])))),
      );
    }
  }
  if (tables.length) return renderTables(tables, lang);
  const spellings = [...new Set(forms.map(({ form, stressed = form }) => stressed))];
  return h(
    "ul",
    { class: "form-list" },
    spellings.map((form) => h("li", {}, spell({ form, marked: isMarked(form, "") }, lang))),
  );
}

/**
 * The tables of the language's own grammar, if it has any for the word. What they leave out is under a fold.
 * @param {Analysis} analysis
 * @param {string} lang
 */
export function renderParadigm({ forms = [], tables = [], form: asked = "" }, lang) {
  const spellings = new Set(forms.filter(({ form }) => form === asked).map(({ form, stressed = form }) => stressed));
  const everyForm = () => [renderForms(forms, (form) => spellings.has(form), lang)];
  if (!tables.length) return everyForm();
  const variants = tables.flatMap(variantsOf);
  // A particle that stands apart is put back in front.
  const shown = new Set(variants.flatMap(({ form }) => [form, ...form.split(" "), form.split(" ").reverse().join("")]));
  const isWhole = forms.every(({ form, stressed = form }) => shown.has(stressed));
  const isElsewhere = spellings.size > 0 && ![...spellings].some((form) => shown.has(form));
  return [renderTables(tables, lang), ...(isWhole ? [] : [fold("every-form", "Every form", isElsewhere, everyForm)])];
}
