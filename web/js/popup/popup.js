// The pop-up that the reader, the script for other sites and the extension share: when it opens and closes.
import { h } from "../dom.js";
import { askServer } from "./ask.js";
import { createBubble } from "./bubble.js";
import { renderSummary } from "./summary.js";
import { covers, letterAt, nextLetter, sentenceAt } from "./text.js";

/** @import {Analysis} from "../types.js" */
/** @import {Answer, Place} from "./ask.js" */
/** @import {Caret} from "./text.js" */

/**
 * @typedef {object} Options
 * @property {Element} root the element whose text is live
 * @property {string | URL} [server] its address; by default that of this page
 * @property {() => string | undefined} [language] without one, the text's `lang` attribute is tried first
 * @property {(saved: {word: string, sentence: string, language: string, analysis: Analysis}) => unknown} [onSave]
 * @property {(found: import("../saved/word.js").Found) => Node} [actions] buttons of the caller's own for a reading
 * @property {(place: Place) => Promise<Answer>} [ask] another way to reach the server
 * @property {boolean} [sealed] the page's scripts can neither open the pop-up nor read it
 */

/** How long the mouse rests before a word is looked up, in milliseconds. */
const REST = 200;
const CONTROLS = "a[href],button,label,summary";

/**
 * @param {Options} options
 * @returns {() => void} detaches
 */
export function attach({ root, server, language, onSave, actions, sealed, ask }) {
  const page = new URL(String(server || ".").replace(/\/?$/, "/"), location.href).href;
  const send = ask ?? ((place) => askServer(page, place, "Is it running, and does --allow-origin name this site?"));
  const { host, box, show, place } = createBubble(sealed ? "closed" : "open");
  const life = new AbortController();
  /** @type {Range | undefined} */
  let shown;
  /** @type {Element | null} */
  let focused = null;
  let pinned = false;
  let timer = 0;
  /** Counts openings and closings, so that a late answer is dropped. */
  let turn = 0;

  function close() {
    turn++;
    clearTimeout(timer);
    if (document.activeElement === host && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    shown = undefined;
    pinned = false;
    host.remove();
  }

  /**
   * @param {Caret | undefined} caret
   * @param {"hover" | "click" | "key"} by
   */
  async function open(caret, by) {
    const element = caret?.node.parentElement;
    if (!caret || !element || !root.contains(element) || element.isContentEditable) return close();
    const { text, offset, rangeOf } = sentenceAt(caret, root);
    if (!text) return close();
    const mine = ++turn;
    const chosen = language?.();
    const lang = chosen || element.closest("[lang]")?.getAttribute("lang")?.split("-")[0];
    let answer = await send({ text, offset, lang });
    // Pages often declare the language of their menus, or one that the server lacks.
    if (lang && !chosen && !/headword|inflection/.test(answer.analyses?.[0]?.kind))
      answer = await send({ text, offset });
    if (mine !== turn) return;
    const { error, word, start = offset, end = offset + 1 } = answer;
    // A visitor who only moves the mouse is not told that the server is down.
    if (error ? by === "hover" : !answer.analyses.length) return close();
    const sentence = text.replace(/\s+/g, " ").trim();
    /** @type {<T>(use?: (found: import("../saved/word.js").Found) => T) => ((analysis: Analysis) => T) | undefined} */
    const here = (use) => use && ((analysis) => use({ word, sentence, language: answer.language, analysis }));
    shown = rangeOf(start, end);
    pinned = by !== "hover";
    if (document.activeElement !== host) focused = document.activeElement;
    if (by === "key") {
      const { top, bottom } = shown.getBoundingClientRect();
      if (top < 0 || bottom > innerHeight) scrollBy(0, top - innerHeight / 3);
    }
    show(
      shown,
      error ? [h("p", { role: "alert" }, error)] : renderSummary(answer, answer.page, here(onSave), here(actions)),
    );
    if (by === "key") box.focus({ preventScroll: true });
  }

  /**
   * @template {keyof WindowEventMap} Type
   * @param {Type} type
   * @param {(event: WindowEventMap[Type], inside: boolean) => unknown} listener
   */
  function on(type, listener) {
    addEventListener(type, (event) => (event.isTrusted || !sealed) && listener(event, event.target === host), {
      capture: true,
      signal: life.signal,
    });
  }

  on("pointermove", ({ x, y, buttons, pointerType }, inside) => {
    clearTimeout(timer);
    if (inside || pinned || buttons || pointerType === "touch" || (shown && covers(shown, x, y))) return;
    timer = setTimeout(() => open(letterAt(x, y), "hover"), REST);
  });

  on("click", ({ x, y, target }, inside) => {
    if (inside) return;
    clearTimeout(timer);
    const busy = (target instanceof Element && target.closest(CONTROLS)) || getSelection()?.type === "Range";
    if (busy || (pinned && shown && covers(shown, x, y))) close();
    else open(letterAt(x, y), "click");
  });

  on("keydown", (event, inside) => {
    const active = /** @type {HTMLElement} */ (document.activeElement);
    /** @type {Caret | undefined} */
    let caret;
    if (event.key === "Escape") return close();
    if (event.altKey && event.code === "KeyG" && !event.ctrlKey) {
      if (active.isContentEditable || active.matches("input,textarea")) return;
      const selection = getSelection();
      const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
      caret =
        range && root.contains(range.startContainer)
          ? nextLetter(root, range.startContainer, range.startOffset, 1)
          : nextLetter(root, root.contains(active) ? active : root, 0, 1);
    } else if (inside && shown && !event.altKey) {
      if (event.key === "ArrowRight") caret = nextLetter(root, shown.endContainer, shown.endOffset, 1);
      if (event.key === "ArrowLeft") caret = nextLetter(root, shown.startContainer, shown.startOffset, -1);
    }
    if (!caret) return;
    event.preventDefault();
    event.stopPropagation();
    open(caret, "key");
  });

  function follow() {
    if (!shown) return;
    const { top, bottom, width } = shown.getBoundingClientRect();
    if (width && bottom > 0 && top < innerHeight) place(shown);
    else close();
  }
  on("scroll", follow);
  on("resize", follow);
  on("popstate", close);

  return () => {
    life.abort();
    close();
  };
}
