import { get } from "../api.js";
import { errorNotice, fill, h } from "../dom.js";
import { languageHeader, wordsTabs } from "../header.js";
import { readOnlyNote } from "../read-only.js";
import { address, navigate } from "../router.js";
import { wordEditor } from "../words/editor.js";
import { renderOwnWords, renderReview } from "../words/lists.js";
import { parseFeatures } from "../words/traits.js";
import { getPrivate, write } from "../write.js";

/** @import {OwnWord} from "../types.js" */

const REVIEWED_AT_ONCE = 20;

/** @returns {import("../router.js").Screen} */
export function create() {
  const header = languageHeader("words", "Words I added");
  const status = h("div", { role: "status" });
  const editor = h("div");
  const listStatus = h("div", { role: "status" });
  const own = h("div");
  const review = h("div");
  const element = h(
    "div",
    { class: "words" },
    wordsTabs("words"),
    header.element,
    h(
      "p",
      { class: "lead changes" },
      "Add a word that the dictionaries lack, and it is found at once in all its forms.",
    ),
    readOnlyNote("words cannot be added or changed here"),
    status,
    editor,
    listStatus,
    own,
    review,
  );

  /**
   * @param {string} lang
   * @param {AbortSignal} signal
   * @returns {Promise<OwnWord[]>}
   */
  async function listWords(lang, signal) {
    /** @param {() => Promise<void>} action */
    const attempt = (action) =>
      action()
        .then(() => listWords(lang, signal))
        .catch((error) => signal.aborted || fill(listStatus, errorNotice(error)));

    /** @param {OwnWord} word */
    async function remove(word) {
      await write("DELETE", "words", { lang, lemma: word.lemma, pos: word.pos });
      const undo = h("button", { class: "button" }, "Undo");
      undo.addEventListener("click", () =>
        attempt(() => write("PUT", "words", { lang }, word).then(() => fill(listStatus))),
      );
      fill(status);
      fill(listStatus, h("p", { class: "done" }, "Removed ", h("b", { lang }, word.lemma), ". ", undo));
    }

    const { words } = await getPrivate("words", { lang }, signal);
    fill(
      own,
      renderOwnWords(words, lang, (word) => attempt(() => remove(word))),
    );
    get("words/review", { lang, limit: REVIEWED_AT_ONCE }, signal).then(
      ({ guesses }) => fill(review, renderReview(guesses, lang)),
      (error) => signal.aborted || fill(review, errorNotice(error)),
    );
    return words;
  }

  /** @type {Node | undefined} What to say at the next address. */
  let news;

  /**
   * @param {string} lang
   * @param {URLSearchParams} parameters
   * @param {AbortSignal} signal
   */
  async function open(lang, parameters, signal) {
    const words = await listWords(lang, signal);
    if (signal.aborted) return;
    const lemma = parameters.get("lemma") ?? "";
    const pos = parameters.get("pos") ?? "";
    const saved = words.find((word) => word.lemma === lemma && (!pos || word.pos === pos));
    const start = { lemma, pos: saved?.pos ?? pos, features: parseFeatures(parameters.get("features") ?? "") };
    const onSaved = (/** @type {string} */ q) => {
      news = h("p", { class: "done" }, "Saved ", h("a", { lang, href: address({ lang, q }) }, q), ".");
      navigate(address({ view: "words", lang }));
    };
    fill(editor, h("div", { class: "changes" }, wordEditor(lang, start, saved, onSaved)));
  }

  return {
    element,
    show(parameters, signal) {
      for (const part of [editor, listStatus, own, review]) fill(part);
      fill(status, news);
      news = undefined;
      header.follow(parameters, signal, {
        wait: () =>
          fill(editor, h("p", { class: "notice" }, "Words can be added once the language’s dictionary is ready.")),
        open: (lang) =>
          open(lang, parameters, signal).catch((error) => signal.aborted || fill(editor, errorNotice(error))),
      });
    },
  };
}
