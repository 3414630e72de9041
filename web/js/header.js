// The head of a view that shows one language at a time.
import { fill, h } from "./dom.js";
import { languageOptions, watchLanguages } from "./languages.js";
import { address, navigate } from "./router.js";

/**
 * @param {string} view its id
 * @param {string} title
 */
export function languageHeader(view, title) {
  const menu = h("select", { id: `${view}-lang`, "aria-label": "Language" });
  menu.addEventListener("change", () => navigate(address({ view, lang: menu.value })));
  return {
    element: h("header", { class: "titled" }, h("h1", {}, title), h("div", { class: "control" }, menu)),
    /**
     * Opens the language of an address once, as soon as it can answer.
     * @param {URLSearchParams} parameters
     * @param {AbortSignal} signal
     * @param {{open: (lang: string) => void, wait: () => void}} actions
     */
    follow(parameters, signal, { open, wait }) {
      let opened = false;
      watchLanguages((languages) => {
        const lang = parameters.get("lang") || menu.value || languages.find(({ ready }) => ready)?.language;
        fill(menu, languageOptions(languages, lang));
        if (opened) return;
        if (!lang || languages.some(({ language, ready }) => language === lang && !ready)) return wait();
        opened = true;
        open(lang);
      }, signal);
    },
  };
}
