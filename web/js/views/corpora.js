import { concordancePage } from "../corpora/concordance.js";
import { concordanceForm } from "../corpora/form.js";
import { corpusShelf } from "../corpora/shelf.js";
import { errorNotice, fill, h } from "../dom.js";
import { languageHeader } from "../header.js";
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
  const header = languageHeader("corpora", "Search your texts");
  const form = concordanceForm();
  const summary = h("p", { role: "status" });
  const link = h("span");
  const results = h("div", { id: "results" });
  let refresh = () => {};
  const shelf = corpusShelf(element, () => refresh());
  fill(
    element,
    header.element,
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
      header.follow(parameters, signal, {
        wait: () => present({ content: [h("p", { class: "notice" }, "The language is not ready yet.")] }),
        open(lang) {
          const search = searchOf(lang, parameters);
          if (search.q) document.title = `${search.q} – ${document.title}`;
          refresh = () => signal.aborted || open(search, signal);
          refresh();
        },
      });
    },
  };
}
