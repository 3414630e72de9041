// Adds a language from the catalogue, or meanings in another language to one that is here.
import { get } from "../api.js";
import { nameOfLanguage } from "../card/wording.js";
import { fill, h } from "../dom.js";
import { jobStatus } from "../jobs.js";
import { write } from "../write.js";
import { renderCoverage } from "./coverage.js";

/** @import {Coverage} from "../types.js" */

/** @typedef {{language: string, name: string, added: boolean, glosses?: string[], grammar: boolean, coverage?: Coverage, advice?: string}} Offer */

/** @param {() => Promise<void>} onChanged */
export function cataloguePanel(onChanged) {
  const language = h("select", { name: "lang", required: true });
  const meanings = h("select", { name: "to", disabled: true });
  const add = h("button", { class: "button primary" }, "Add");
  const status = jobStatus();
  const label = h("div", { "aria-live": "polite" });
  const element = h(
    "form",
    { id: "catalogue", class: "changes" },
    h("h2", {}, "Add a language"),
    h("p", { class: "size" }, "Its free dictionaries are downloaded and indexed, which may take a few minutes."),
    h(
      "div",
      { class: "fields" },
      h("label", { class: "control" }, "Language", language),
      h("label", { class: "control" }, "Meanings in", meanings),
      add,
    ),
    label,
    status.element,
  );
  /** @type {Offer[]} */
  let offers = [];
  const chosen = () => offers.find((offer) => offer.language === language.value);

  language.addEventListener("change", () => {
    const codes = chosen()?.glosses ?? [];
    fill(meanings, ...codes.map((value) => h("option", { value, selected: value === "en" }, nameOfLanguage(value))));
    meanings.disabled = !codes.length;
    describe();
  });
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    const name = chosen()?.name;
    add.disabled = true;
    status.working(`Adding ${name}`);
    try {
      await status.follow(await write("POST", "languages", { lang: language.value, to: meanings.value }));
      await Promise.all([onChanged(), load()]);
      describe();
      status.done(h("p", { class: "done" }, `${name} is ready.`));
    } catch (error) {
      status.failed(error);
    } finally {
      add.disabled = false;
    }
  });

  function describe() {
    const offer = chosen();
    const promise = `${offer?.grammar ? "Has grammar" : "No grammar"}. Its meanings are measured once it is added.`;
    fill(label, offer && (renderCoverage(offer) ?? h("p", { class: "coverage size" }, promise)));
  }

  async function load() {
    offers = await get("catalogue");
    offers.sort((one, other) => one.name.localeCompare(other.name, "en"));
    const options = offers.map(({ language: value, name, added, grammar }) =>
      h(
        "option",
        { value, selected: value === language.value },
        `${name} (${added ? "added, " : ""}${grammar ? "with" : "no"} grammar)`,
      ),
    );
    fill(language, h("option", { value: "" }, "Choose…"), options);
  }

  load().catch(status.failed);
  return element;
}
