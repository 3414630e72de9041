import { cataloguePanel } from "../dictionaries/catalogue.js";
import { importPanel } from "../dictionaries/importing.js";
import { languagePanel } from "../dictionaries/sources.js";
import { fill, h } from "../dom.js";
import { refreshLanguages, watchLanguages } from "../languages.js";
import { readOnlyNote } from "../read-only.js";

/** @import {Language} from "../types.js" */

/** @returns {import("../router.js").Screen} */
export function create() {
  const list = h("div");
  const element = h("div", { class: "dictionaries" });
  /** @type {Map<string, ReturnType<typeof languagePanel>>} Kept, so that a running job and the focus stay in place. */
  const panels = new Map();
  /** @type {Language[]} */
  let languages = [];

  async function render() {
    const updates = languages.map((language) => {
      const panel = panels.get(language.language) ?? languagePanel(language.language, onChanged);
      panels.set(language.language, panel);
      if (!panel.element.parentNode) list.append(panel.element);
      return panel.update(language);
    });
    for (const [code, panel] of panels) {
      if (!languages.some(({ language }) => language === code)) panel.element.remove();
    }
    await Promise.all(updates);
  }

  async function onChanged() {
    await refreshLanguages();
    await render();
  }

  fill(
    element,
    h("h1", {}, "Dictionaries"),
    h(
      "p",
      { class: "lead" },
      "The words and meanings are the work of these projects, each under its own licence. ",
      "A dictionary higher in its list gives its meanings first.",
    ),
    readOnlyNote("dictionaries cannot be added or changed here"),
    importPanel(element, onChanged),
    list,
    cataloguePanel(onChanged),
  );
  return {
    element,
    show: (_, signal) =>
      watchLanguages((latest) => {
        languages = latest;
        render();
      }, signal),
  };
}
