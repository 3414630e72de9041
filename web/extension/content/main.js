// What runs in each frame of a page. The build joins this and its imports into content.js.
import { createPopup, isTaken } from "../../js/popup/popup.js";

import { savedWord } from "../../js/saved/word.js";
import { answerMessages, extension } from "../messages.js";
import { dropCopyOfField } from "./fields.js";
import { letterIn, letterUnder, selectedLetter } from "./finder.js";
import { anchorInFrame, placeForTop } from "./frames.js";
import { passClicksTo, watchSubtitles } from "./subtitles.js";

/** @import {Explained} from "../../js/popup/popup.js" */
/** @import {PlaceInFrame} from "./frames.js" */

/** @type {{popup: ReturnType<typeof createPopup>, life: AbortController} | undefined} */
let running;
/** Whether the settings turn it on here, and whether it is on: the toolbar may say otherwise for one page. */
let [isAllowed, isOn] = [false, false];
let hold = "";
let isShownByTop = false;

/**
 * @param {string} type
 * @param {object} [content]
 */
async function send(type, content) {
  try {
    return await extension.runtime.sendMessage({ type, ...content });
  } catch {
    // An extension that is removed or updated leaves its scripts in the open pages.
    if (!extension.runtime?.id) stop();
    return { error: "The extension does not answer. Reload this page." };
  }
}

/** @param {import("../../js/saved/word.js").Found} found */
async function onSave(found) {
  const { error } = await send("save", { word: savedWord(found) });
  if (error) throw new Error(error);
}

/** @type {(word: Range, explained: Explained) => Promise<boolean>} */
async function showElsewhere(word, explained) {
  // The keys that walk from word to word must stay in this frame.
  const place = explained.by !== "key" && placeForTop(word);
  isShownByTop = Boolean(place) && (await send("toTop", { message: { type: "present", place, explained } })) === true;
  return isShownByTop;
}

function onClose() {
  dropCopyOfField();
  if (isShownByTop) send("toTop", { message: { type: "close" } });
  isShownByTop = false;
  // It was started only for the context menu.
  if (!isOn) stop();
}

function start() {
  const life = new AbortController();
  const subtitles = watchSubtitles(life.signal);
  addEventListener("scroll", (event) => event.isTrusted && dropCopyOfField(), { capture: true, signal: life.signal });
  /** @type {typeof letterUnder} */
  const find = (x, y) => {
    const lines = subtitles();
    return (lines && letterIn(lines, x, y)) ?? letterUnder(x, y);
  };
  const popup = createPopup(
    { root: document.documentElement, sealed: true, ask: (place) => send("ask", { place }), onSave },
    { hold: () => hold, find, showElsewhere, onClose },
  );
  passClicksTo(popup.box, life.signal);
  return { popup, life };
}

function stop() {
  const stopped = running;
  running = undefined;
  stopped?.life.abort();
  stopped?.popup.detach();
}

/** @param {boolean} on */
function turn(on) {
  isOn = on;
  if (on) running ??= start();
  else stop();
  if (window === top) send("badge", { on });
}

async function refresh() {
  const state = await send("state");
  if (state.error) return;
  hold = state.hold;
  if (state.on !== isAllowed) turn((isAllowed = state.on));
}

function explainSelection() {
  const caret = selectedLetter();
  if (!caret || isTaken(caret)) return false;
  (running ??= start()).popup.open(caret, "key");
  return true;
}

/** @param {{place: PlaceInFrame, explained: Explained}} message */
function present({ place, explained }) {
  const anchor = running && anchorInFrame(place);
  if (anchor) running?.popup.present(anchor, explained);
  return Boolean(anchor);
}

// The script is put into pages that may have it already.
if (!Reflect.has(globalThis, "hasGlossator") && document.documentElement instanceof HTMLElement) {
  Reflect.set(globalThis, "hasGlossator", true);
  const ready = refresh();
  answerMessages({
    refresh,
    present,
    close: () => running?.popup.close(),
    turn: ({ on }) => ready.then(() => turn(on)),
    explainSelection: () => ready.then(explainSelection),
  });
  // A frame that a script writes anew loses its root and its listeners, and does not get this script again.
  new MutationObserver(() => {
    stop();
    if (isOn && document.documentElement) running = start();
  }).observe(document, { childList: true });
  // A page that comes back from the browser's cache has missed any change, and lost its badge.
  addEventListener("pageshow", ({ persisted }) => persisted && refresh().then(() => turn(isOn)));
}
