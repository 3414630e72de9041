// The heads of views.
import { fill, h } from "./dom.js";
import { chooseLanguage, chosenLanguage, languageOptions, watchLanguages } from "./languages.js";
import { address, navigate } from "./router.js";

/**
 * That of a view which shows one language at a time.
 * @param {string} view its id
 * @param {string} title
 */
export function languageHeader(view, title) {
  const menu = h("select", { id: `${view}-lang`, "aria-label": "Language" });
  menu.addEventListener("change", () => {
    chooseLanguage(menu.value);
    navigate(address({ view, lang: menu.value }));
  });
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
        const lang =
          parameters.get("lang") || chosenLanguage() || menu.value || languages.find(({ ready }) => ready)?.language;
        fill(menu, languageOptions(languages, lang));
        if (opened) return;
        if (!lang || languages.some(({ language, ready }) => language === lang && !ready)) return wait();
        opened = true;
        open(lang);
      }, signal);
    },
  };
}

/**
 * Links between the two lists under Words.
 * @param {"saved" | "words"} current
 */
export function wordsTabs(current) {
  const links = Object.entries({ saved: "Saved words", words: "Words I added" }).map(([view, label]) =>
    h("a", { href: address({ view }), "aria-current": view === current && "page" }, label),
  );
  return h("nav", { class: "subtabs", "aria-label": "Words" }, links);
}
