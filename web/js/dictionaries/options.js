// What an import may need to be told. A failed job names the option that it lacks, and that field is offered.
import { fill, h } from "../dom.js";

/** @type {{name: string, label: string, hint: string, usual: string[]}[]} */
const FIELDS = [
  { name: "lang", label: "Language of the headwords", hint: "A code, such as de", usual: ["bg", "de", "en", "ru"] },
  { name: "to", label: "Language of the meanings", hint: "A code, such as en", usual: ["bg", "de", "en", "ru"] },
  {
    name: "format",
    label: "Format",
    hint: "Detected",
    usual: ["csv", "tsv", "words", "unimorph", "dsl", "tei", "xdxf"],
  },
  {
    name: "encoding",
    label: "Encoding",
    hint: "Detected",
    usual: ["UTF-8", "UTF-16LE", "windows-1251", "KOI8-R", "windows-1252"],
  },
  { name: "separator", label: "Separator", hint: "Detected", usual: ["comma", "semicolon", "tab"] },
];

/** @param {(typeof FIELDS)[number]} field */
function renderField({ name, label, hint, usual }) {
  const list = `usual-${name}`;
  const input = h("input", { name, list, placeholder: hint, autocomplete: "off", autocapitalize: "off" });
  const choices = usual.map((value) => h("option", { value }));
  return { name, input, element: h("label", { class: "control" }, label, input, h("datalist", { id: list }, choices)) };
}

export function importOptions() {
  const fields = FIELDS.map(renderField);
  const reverse = h("input", { type: "checkbox", name: "reverse" });
  const asked = h("div", { class: "fields asked" });
  const others = h("div", { class: "fields" });
  const element = h(
    "div",
    {},
    asked,
    h(
      "details",
      {},
      h("summary", {}, "Options"),
      others,
      h("label", { class: "switch" }, reverse, "Turn it round, so that the meanings become the headwords"),
    ),
  );

  /** @param {string} [option] its field, and those that are filled in, come out of the fold */
  function askFor(option) {
    const named = fields.filter(({ name }) => name === option);
    const shown = fields.filter((field) => named.includes(field) || field.input.value);
    const folded = fields.filter((field) => !shown.includes(field));
    fill(asked, ...shown.map((field) => field.element));
    fill(others, ...folded.map((field) => field.element));
    named[0]?.input.focus();
  }

  function reset() {
    for (const { input } of fields) input.value = "";
    reverse.checked = false;
    askFor();
  }

  const values = () => ({
    ...Object.fromEntries(fields.map(({ name, input }) => [name, input.value.trim()])),
    reverse: reverse.checked ? "true" : "",
  });

  reset();
  return { element, askFor, reset, values };
}
