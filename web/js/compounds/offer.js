// Offers the dictionaries that recipes are learnt from.
import { h } from "../dom.js";
import { jobStatus } from "../jobs.js";
import { refreshLanguages } from "../languages.js";
import { write } from "../write.js";

/** With fewer languages than this, few concepts are seen twice. */
const ENOUGH_LANGUAGES = 10;

/** @param {() => void} onAdded */
export function recipeOffer(onAdded) {
  const button = h("button", { type: "button", class: "button primary" }, "Add twenty languages");
  const status = jobStatus();
  const element = h(
    "section",
    { id: "recipe-offer", class: "notice changes", hidden: true },
    h(
      "p",
      {},
      "Recipes are learnt by comparing languages, and there are few here. Glossator can download the FreeDict " +
        "meanings of twenty that compound well, which takes a few minutes.",
    ),
    button,
    status.element,
  );
  let asked = false;
  button.addEventListener("click", async () => {
    asked = button.disabled = true;
    status.working("Adding languages");
    try {
      await status.follow(await write("POST", "recipes/languages"));
      status.done(h("p", { class: "done" }, "The languages are ready."));
    } catch (error) {
      status.failed(error);
      button.disabled = false;
    }
    await refreshLanguages();
    onAdded();
  });
  return {
    element,
    /** @param {number} languages */
    show(languages) {
      element.hidden = !asked && languages >= ENOUGH_LANGUAGES;
    },
  };
}
