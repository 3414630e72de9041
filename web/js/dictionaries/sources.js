// One language's dictionaries, in the order in which their meanings are given.
import { get } from "../api.js";
import { confirmRemoval } from "../confirm.js";
import { fill, h } from "../dom.js";
import { jobStatus } from "../jobs.js";
import { renderState } from "../search/progress.js";
import { write } from "../write.js";
import { renderCoverage } from "./coverage.js";
import { countEntries } from "./importing.js";

/** @import {Language, Source} from "../types.js" */

const ON_REMOVAL = "Glossator deletes its copy. To keep the dictionary for later, switch it off instead.";

/** @param {Source} source */
function renderCredit({ id, title, licence, url = "", problem, format, entries, enabled }) {
  // An address comes from a dictionary's own data, so only a web address may become a link.
  const name = /^https?:\/\//i.test(url) ? h("a", { href: url, rel: "noreferrer" }, title || id) : title || id;
  const facts = [
    enabled === false && "Switched off",
    entries && countEntries(entries),
    format,
    licence || "Licence not stated",
  ];
  return h(
    "div",
    { class: "source" },
    h("p", { class: "title" }, name),
    h("p", { class: "licence" }, facts.filter(Boolean).join(" · ")),
    problem && h("p", { class: "problem" }, `Not installed: ${problem}`),
  );
}

/**
 * @param {string} lang
 * @param {() => Promise<void>} onChanged
 */
export function languagePanel(lang, onChanged) {
  const header = h("header");
  const list = h("ol");
  const status = jobStatus();
  const element = h("section", { class: "language", "data-language": lang }, header, list, status.element);
  /** @type {Source[]} */
  let sources = [];
  /** @type {Source | undefined} */
  let dragged;
  let updates = 0;

  /**
   * @param {Source} source
   * @param {object | undefined} change nothing removes it
   * @param {string} outcome
   */
  async function apply({ id, title }, change, outcome) {
    if (list.ariaBusy) return;
    list.ariaBusy = "true";
    status.working("Indexing again");
    try {
      await status.follow(await write(change ? "PATCH" : "DELETE", "sources", { lang, id }, change));
      await onChanged();
      status.done(h("p", { class: "done" }, `${title || id} ${outcome}.`));
    } catch (error) {
      status.failed(error);
    } finally {
      list.ariaBusy = null;
    }
  }

  /**
   * @param {Source} source
   * @param {number} index
   */
  function move(source, index) {
    if (!sources[index] || sources[index].id === source.id) return;
    apply(source, { position: index }, `is now number ${index + 1} of ${sources.length}`);
  }

  /**
   * @param {Source} source
   * @param {number} index
   */
  function renderRow(source, index) {
    const { id, enabled, imported } = source;
    const title = source.title || id;
    /** @type {(action: string, text: string, label: string, possible: boolean, act: () => void) => HTMLElement} */
    const button = (action, text, label, possible, act) => {
      // A button that is really disabled would lose the focus at the end of the list.
      const state = { "aria-label": label, "aria-disabled": String(!possible), "data-action": action, "data-id": id };
      const made = h("button", { class: "button", ...state }, text);
      made.addEventListener("click", () => list.ariaBusy || act());
      return made;
    };
    const turn = enabled ? "off" : "on";
    const actions = [
      button("up", "↑", `Move ${title} up`, index > 0, () => move(source, index - 1)),
      button("down", "↓", `Move ${title} down`, index < sources.length - 1, () => move(source, index + 1)),
      button("switch", `Switch ${turn}`, `Switch ${turn} ${title}`, true, () =>
        apply(source, { enabled: !enabled }, `is switched ${turn}`),
      ),
      imported &&
        button("remove", "Remove", `Remove ${title}`, true, async () => {
          if (await confirmRemoval(title, ON_REMOVAL)) apply(source, undefined, "is removed");
        }),
    ];
    const managed = enabled !== undefined;
    const row = h(
      "li",
      { class: enabled === false && "off", draggable: String(managed) },
      renderCredit(source),
      managed && h("div", { class: "actions changes" }, actions),
    );
    row.addEventListener("dragstart", (event) => {
      if (!row.querySelector(".actions")?.checkVisibility()) return event.preventDefault();
      dragged = source;
      event.dataTransfer?.setData("text/plain", title);
    });
    row.addEventListener("dragend", () => (dragged = undefined));
    row.addEventListener("dragover", (event) => dragged && event.preventDefault());
    row.addEventListener("drop", (event) => {
      if (!dragged) return;
      event.preventDefault();
      move(dragged, index);
    });
    return row;
  }

  /** @param {Language} language */
  async function update(language) {
    const { name, ready, lexemes = 0, forms = 0 } = language;
    const size = `${lexemes.toLocaleString("en")} words, ${forms.toLocaleString("en")} forms`;
    fill(
      header,
      h("h2", {}, name),
      ready && h("span", { class: "size" }, size),
      renderState(language),
      renderCoverage(language),
    );
    const turn = ++updates;
    // The credits are owed even to a reader who is refused the list.
    const latest = (await get("sources", { lang }).catch(() => language)).sources ?? [];
    if (turn !== updates || JSON.stringify(latest) === JSON.stringify(sources)) return;
    sources = latest;
    const focused = [...list.querySelectorAll("button")].find((each) => each === document.activeElement)?.dataset;
    fill(list, sources.map(renderRow));
    [...list.querySelectorAll("button")]
      .find(({ dataset }) => dataset.id === focused?.id && dataset.action === focused?.action)
      ?.focus();
  }

  return { element, update };
}
