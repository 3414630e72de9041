import { get } from "../api.js";
import { renderHabits } from "../compounds/habits.js";
import { recipeOffer } from "../compounds/offer.js";
import { renderRecipe } from "../compounds/recipe.js";
import { errorNotice, fill, h } from "../dom.js";
import { languageName, languageOptions, watchLanguages } from "../languages.js";
import { address, navigate } from "../router.js";

/** @typedef {{word: string, parts?: string[], literal?: string[], attested?: boolean}} Coinage */

/** @param {{language: string, candidates?: Coinage[], warning?: string}} answer */
function renderCoined({ language: lang, candidates = [], warning }) {
  const items = candidates.map(({ word, parts = [], literal = [], attested }) =>
    h(
      "li",
      {},
      h("b", { lang }, attested ? h("a", { href: address({ lang, q: word }) }, word) : word),
      h("span", { lang }, parts.join(" + ")),
      h("small", {}, literal.join(" + ")),
      h("small", { class: "tag", "data-kind": attested && "headword" }, attested ? "Attested" : "Coined"),
    ),
  );
  return [
    h("header", {}, h("h2", {}, `Candidates in ${languageName(lang)}`)),
    warning && items.length
      ? h("p", { class: "notice" }, "Few languages build this concept alike, so these are weak guesses.")
      : null,
    items.length
      ? h("ol", { class: "coined" }, items)
      : h("p", { class: "notice" }, "No recipe for this concept fits the words of this language."),
  ];
}

/**
 * Fills a place with an answer, or with why there is none.
 * @param {HTMLElement} place
 * @param {Promise<import("../dom.js").Child | import("../dom.js").Child[]>} content
 * @param {AbortSignal} signal
 */
async function present(place, content, signal) {
  place.setAttribute("aria-busy", "true");
  const shown = await content.catch(errorNotice);
  if (signal.aborted) return;
  fill(place, shown);
  place.removeAttribute("aria-busy");
}

/** @returns {import("../router.js").Screen} */
export function create() {
  const concept = h("input", { name: "concept", placeholder: "hospital", required: true, maxlength: 256 });
  const language = h("select", { name: "lang" });
  const form = h(
    "form",
    { id: "concept" },
    h("label", { class: "control" }, "Concept, in English", concept),
    h("label", { class: "control" }, "Coin a word in", language),
    h("button", { class: "button primary" }, "Show"),
  );
  const recipe = h("section", { id: "recipe", "aria-label": "Recipe" });
  const coined = h("section", { id: "coined" });
  const habits = h("div", {}, h("p", { role: "status" }, "Comparing the dictionaries, which is slow only once…"));
  const download = h("a", { class: "button", href: "api/v1/recipes/export", download: true }, "Download all as TSV");
  let refresh = () => {};
  const offer = recipeOffer(() => refresh());
  const element = h(
    "div",
    { class: "compounds" },
    h("h1", {}, "How languages build words"),
    h("p", { class: "lead" }, "See what languages build a concept from, and coin a word for it the same way."),
    offer.element,
    form,
    recipe,
    coined,
    h("section", { id: "habits" }, h("header", {}, h("h2", {}, "How languages join words"), download), habits),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    navigate(address({ view: "compounds", concept: concept.value.trim(), lang: language.value }));
  });
  language.addEventListener("change", () => concept.value.trim() && form.requestSubmit());

  return {
    element,
    show(parameters, signal) {
      const asked = { concept: parameters.get("concept")?.trim() ?? "", lang: parameters.get("lang") ?? "" };
      concept.value = asked.concept;
      if (asked.concept) document.title = `${asked.concept} – ${document.title}`;
      recipe.hidden = !asked.concept;
      coined.hidden = !(asked.concept && asked.lang);
      refresh = () => {
        if (!recipe.hidden) {
          present(recipe, get("recipes", { concept: asked.concept }, signal).then(renderRecipe), signal);
        }
        if (!coined.hidden) present(coined, get("coin", asked, signal).then(renderCoined), signal);
        present(habits, get("recipes/habits", {}, signal).then(renderHabits), signal);
      };
      refresh();
      watchLanguages((languages) => {
        const options = languageOptions(
          languages.filter(({ ready }) => ready),
          asked.lang,
        );
        fill(language, h("option", { value: "" }, "Choose…"), options);
        offer.show(languages.filter(({ lexemes, ready }) => lexemes || !ready).length);
      }, signal);
    },
  };
}
