// The pop-up that the reader, the script for other sites and the extension share: when it opens and closes.
import { h } from "../dom.js";
import { askServer } from "./ask.js";
import { createBubble } from "./bubble.js";
import { renderSummary } from "./summary.js";
import { ancestorsOf, covers, letterAt, nextLetter, sentenceAt } from "./text.js";

/** @import {Analysis} from "../types.js" */
/** @import {Found} from "../saved/word.js" */
/** @import {Answer, Place} from "./ask.js" */
/** @import {Anchor} from "./bubble.js" */
/** @import {Caret} from "./text.js" */

/** @typedef {"hover" | "click" | "key"} Gesture */
/** @typedef {{answer: Answer, sentence: string, by: Gesture}} Explained */

/**
 * @typedef {object} Options
 * @property {Element} root the element whose text is live
 * @property {string | URL} [server] its address; by default that of this page
 * @property {() => string | undefined} [language] without one, the text's `lang` attribute is tried first
 * @property {(found: Found) => unknown} [onSave]
 * @property {(found: Found) => Node} [actions] buttons of the caller's own for a reading
 * @property {(place: Place) => Promise<Answer>} [ask] another way to reach the server
 * @property {boolean} [sealed] the page's scripts can neither open the pop-up nor read it
 */

/**
 * What the extension does differently.
 * @typedef {object} Hooks
 * @property {() => string} [hold] the modifier key without which the mouse opens nothing, if any
 * @property {typeof letterAt} [find]
 * @property {(word: Range, explained: Explained) => Promise<boolean>} [showElsewhere] true if another frame shows it
 * @property {() => void} [onClose]
 */

/** How long the mouse rests before a word is looked up, in milliseconds. With a key held, the wish is plain. */
const REST = 200;
const REST_WITH_KEY = 30;
const FIELDS = "input,textarea,:read-write";
const CONTROLS = `a[href],button,label,summary,${FIELDS}`;

/** Marks text whose own pop-up saves words, which the extension then leaves alone. */
const TAKEN = "data-glossator-saves";

/** @param {Caret} caret */
export const isTaken = ({ node }) => ancestorsOf(node).some((element) => element.hasAttribute(TAKEN));

/**
 * @param {Event} event
 * @param {string} selector
 */
const isWithin = (event, selector) => event.composedPath().some((at) => at instanceof Element && at.matches(selector));

/**
 * @param {Options["server"]} server
 * @returns {(place: Place) => Promise<Answer>}
 */
function askingOf(server) {
  const page = new URL(String(server || ".").replace(/\/?$/, "/"), location.href).href;
  return (place) => askServer(page, place, "Is it running, and does --allow-origin name this site?");
}

/**
 * @param {Options} options
 * @returns {() => void} detaches
 */
export function attach(options) {
  const { root, onSave, actions } = options;
  const { detach } = createPopup(options, {});
  root.toggleAttribute(TAKEN, Boolean(onSave ?? actions));
  return () => {
    root.removeAttribute(TAKEN);
    detach();
  };
}

/**
 * @param {Options} options
 * @param {Hooks} hooks
 */
export function createPopup({ root, server, language, onSave, actions, sealed, ask }, hooks) {
  const { hold, find = letterAt, showElsewhere, onClose } = hooks;
  const send = ask ?? askingOf(server);
  const { host, box, show, place, hasFocus } = createBubble(sealed ? "closed" : "open");
  const life = new AbortController();
  /** @type {Anchor | undefined} */
  let shown;
  /** @type {Element | null} */
  let focused = null;
  /** @type {[number, number] | undefined} */
  let pointer;
  let pinned = false;
  let timer = 0;
  /** Counts openings and closings, so that a late answer is dropped. */
  let turn = 0;

  function close() {
    turn++;
    clearTimeout(timer);
    if (hasFocus() && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    shown = undefined;
    pinned = false;
    host.remove();
    onClose?.();
  }

  /**
   * @param {Anchor} anchor
   * @param {Explained} explained
   */
  function present(anchor, { answer, sentence, by }) {
    const { error, word } = answer;
    /** @type {<T>(use?: (found: Found) => T) => ((analysis: Analysis) => T) | undefined} */
    const here = (use) => use && ((analysis) => use({ word, sentence, language: answer.language, analysis }));
    shown = anchor;
    pinned = by !== "hover";
    if (!hasFocus()) focused = document.activeElement;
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
   * @param {Caret | undefined} caret
   * @param {Gesture} by
   */
  async function open(caret, by) {
    const ancestors = caret ? ancestorsOf(caret.node) : [];
    if (!caret || !ancestors.some((element) => element === root) || (sealed && isTaken(caret))) return close();
    const { text, offset, rangeOf } = sentenceAt(caret, root);
    if (!text) return close();
    const mine = ++turn;
    const chosen = language?.();
    const lang = chosen || ancestors.find((element) => element.lang)?.lang.split("-")[0];
    let answer = await send({ text, offset, lang });
    // Pages often declare the language of their menus, or one that the server lacks.
    if (lang && !chosen && !/headword|inflection/.test(answer.analyses?.[0]?.kind))
      answer = await send({ text, offset });
    if (mine !== turn) return;
    const { error, start = offset, end = offset + 1 } = answer;
    // A visitor who only moves the mouse is not told that the server is down.
    if (error ? by === "hover" && !hold?.() : !answer.analyses.length) return close();
    const word = rangeOf(start, end);
    // A subtitle may have gone while the server answered.
    if (word.collapsed) return close();
    const explained = { answer, sentence: text.replace(/\s+/g, " ").trim(), by };
    if (!(await showElsewhere?.(word, explained)) && mine === turn) present(word, explained);
  }

  /**
   * @template {keyof WindowEventMap} Type
   * @param {Type} type
   * @param {(event: WindowEventMap[Type], inside: boolean) => unknown} listener
   */
  function on(type, listener) {
    addEventListener(
      type,
      (event) => (event.isTrusted || !sealed) && listener(event, event.composedPath().includes(host)),
      { capture: true, signal: life.signal },
    );
  }

  /** @param {PointerEvent | KeyboardEvent} event */
  function hover(event) {
    const key = hold?.();
    const at = pointer;
    if (!at || (key ? !event.getModifierState(key) : pinned) || (shown && covers(shown, ...at))) return;
    timer = setTimeout(() => open(find(...at), "hover"), key ? REST_WITH_KEY : REST);
  }

  // The box is known by its place, since over a video in full screen it is no event's target.
  on("pointermove", (event) => {
    clearTimeout(timer);
    const { x, y, buttons, pointerType } = event;
    pointer = covers(box, x, y) || buttons || pointerType === "touch" ? undefined : [x, y];
    hover(event);
  });

  on("pointerout", ({ relatedTarget }) => {
    if (relatedTarget) return;
    clearTimeout(timer);
    pointer = undefined;
  });

  on("click", (event, inside) => {
    const { x, y, pointerType } = event;
    if (inside || covers(box, x, y)) return;
    clearTimeout(timer);
    const busy = isWithin(event, CONTROLS) || getSelection()?.type === "Range" || (hold?.() && pointerType !== "touch");
    if (busy || (pinned && shown && covers(shown, x, y))) close();
    else open(find(x, y), "click");
  });

  on("keydown", (event, inside) => {
    const active = /** @type {HTMLElement} */ (document.activeElement);
    /** @type {Caret | undefined} */
    let caret;
    if (event.key === "Escape") return close();
    if (isWithin(event, FIELDS)) return;
    if (event.key === hold?.()) return event.repeat || hover(event);
    if (event.altKey && event.code === "KeyG" && !event.ctrlKey && !event.shiftKey) {
      clearTimeout(timer);
      const selection = getSelection();
      const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
      caret =
        range && root.contains(range.startContainer)
          ? nextLetter(root, range.startContainer, range.startOffset, 1)
          : nextLetter(root, root.contains(active) ? active : root, 0, 1);
    } else if (inside && shown instanceof Range && !event.altKey) {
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
  on("input", close);

  function detach() {
    life.abort();
    close();
  }

  return { box, open, present, close, detach };
}
