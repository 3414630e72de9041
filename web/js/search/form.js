import { get } from "../api.js";
import { fill, h } from "../dom.js";
import { chooseLanguage } from "../languages.js";
import { address, navigate } from "../router.js";
import { combobox } from "./combobox.js";
import { MODES, modeOf } from "./modes.js";

/** @import {Language} from "../types.js" */

/** @typedef {{lang: string, mode: string, q: string}} Query an empty `lang` asks for detection */

/** The search field with its choice of language and mode. Sending it changes the address, and nothing else. */
export function searchForm() {
  const input = h("input", {
    id: "q",
    type: "text",
    "aria-label": "Word",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "search",
  });
  const select = h("select", { id: "lang", "aria-label": "Language" });
  const radios = MODES.map(({ id }) => h("input", { type: "radio", name: "mode", value: id }));
  const mode = () => radios.find((radio) => radio.checked)?.value ?? "";
  const send = (q = input.value.trim(), lang = select.value) => navigate(address({ lang, mode: mode(), q }));
  /** @type {Language[]} */
  let languages = [];

  const suggestions = combobox(
    input,
    async (q, signal) =>
      mode() ? [] : (await get("suggest", { lang: select.value, q, limit: 8 }, signal)).suggestions,
    ({ word, language }) => navigate(address({ lang: select.value, in: select.value ? "" : language, q: word })),
  );
  const element = h(
    "form",
    { class: "search", role: "search" },
    h("div", { class: "field" }, input, select, h("button", { type: "submit" }, "Look up"), suggestions.list),
    h(
      "div",
      { class: "modes", role: "radiogroup", "aria-label": "Kind of search" },
      MODES.map(({ label }, i) => h("label", {}, radios[i], h("span", {}, label))),
    ),
  );

  /** @param {string} chosen */
  function listLanguages(chosen) {
    const options = [{ language: "", name: "Detect language" }, ...languages];
    if (!options.some(({ language }) => language === chosen)) options.push({ language: chosen, name: chosen });
    const listed = options.map(({ language, name }) => h("option", { value: language }, name));
    // Rebuilding the list would close it under the pointer whenever indexing moves on.
    if (listed.map((option) => option.text).join() !== [...select.options].map((option) => option.text).join()) {
      fill(select, listed);
    }
    if (select.value !== chosen) select.value = chosen;
  }

  element.addEventListener("submit", (event) => {
    event.preventDefault();
    send();
    input.select();
  });
  select.addEventListener("change", () => chooseLanguage(select.value));
  element.addEventListener("change", (event) => event.target !== input && send());
  document.addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("input[type=text], textarea");
    if (event.key === "/" && !typing && !event.ctrlKey && !event.metaKey && element.isConnected) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });

  return {
    element,
    /** @param {Query} query */
    show(query) {
      suggestions.close();
      input.value = query.q;
      input.placeholder = modeOf(query.mode).hint;
      for (const radio of radios) radio.checked = radio.value === query.mode;
      listLanguages(query.lang);
      if (!query.q && !element.contains(document.activeElement)) input.focus();
    },
    /**
     * @param {Language[]} latest
     * @param {string} chosen
     */
    setLanguages(latest, chosen) {
      languages = latest;
      listLanguages(chosen);
    },
  };
}
