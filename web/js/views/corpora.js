import { concordancePage } from "../corpora/concordance.js";
import { concordanceForm, searchAddress } from "../corpora/form.js";
import { corpusShelf } from "../corpora/shelf.js";
import { errorNotice, fill, h } from "../dom.js";
import { languageOptions, watchLanguages } from "../languages.js";
import { navigate } from "../router.js";
import { getPrivate } from "../write.js";

/** @import {Search} from "../corpora/form.js" */

/**
 * @param {string} lang
 * @param {URLSearchParams} parameters
 * @returns {Search}
 */
function searchOf(lang, parameters) {
  const [q, corpus, sort, context] = ["q", "corpus", "sort", "context"].map((name) => parameters.get(name) ?? "");
  return { lang, q: q.trim(), corpus, sort, context, offset: Number(parameters.get("offset")) || 0 };
}

/** @returns {import("../router.js").Screen} */
export function create() {
  const element = h("div", { class: "corpora" });
  const language = h("select", { id: "corpora-lang" });
  const form = concordanceForm();
  const summary = h("p", { role: "status" });
  const link = h("span");
  const results = h("div", { id: "results" });
  let refresh = () => {};
  const shelf = corpusShelf(element, () => refresh());
  fill(
    element,
    h("header", {}, h("h1", {}, "Corpora"), h("label", { class: "control" }, "Language", language)),
    h(
      "p",
      { class: "lead" },
      "Search your own texts by form, lemma and tag. Their sentences also show on a word’s card.",
    ),
    form.element,
    h("div", { class: "summary" }, summary, link),
    results,
    shelf.element,
  );
  language.addEventListener("change", () => navigate(searchAddress({ lang: language.value })));

  /** @param {{summary?: string, link?: Node, content?: import("../dom.js").Child[]}} result */
  function present(result) {
    fill(summary, result.summary);
    fill(link, result.link);
    fill(results, result.content);
    results.removeAttribute("aria-busy");
  }

  /**
   * @param {Search} search
   * @param {AbortSignal} signal
   */
  async function open(search, signal) {
    results.setAttribute("aria-busy", "true");
    try {
      /** @type {{corpora: import("../corpora/shelf.js").Corpus[]}} */
      const { corpora = [] } = await getPrivate("corpora", { lang: search.lang }, signal);
      shelf.show(search.lang, corpora);
      form.show(
        search,
        corpora.map(({ name }) => name),
      );
      present(search.q && corpora.length ? await concordancePage(search, signal) : {});
    } catch (error) {
      if (!signal.aborted) present({ content: [errorNotice(error)] });
    }
  }

  return {
    element,
    show(parameters, signal) {
      let opened = false;
      watchLanguages((languages) => {
        const ready = languages.filter((each) => each.ready);
        const lang = parameters.get("lang") || language.value || ready[0]?.language;
        fill(language, languageOptions(ready, lang));
        if (!lang) present({ content: [h("p", { class: "notice" }, "No language is ready yet.")] });
        if (!lang || opened) return;
        opened = true;
        const search = searchOf(lang, parameters);
        if (search.q) document.title = `${search.q} – ${document.title}`;
        refresh = () => signal.aborted || open(search, signal);
        refresh();
      }, signal);
    },
  };
}
