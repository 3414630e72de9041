// An open book: turning its pages, and keeping the reader's place.
import { fill, h } from "../dom.js";
import { createPage } from "./page.js";
import { chaptersOf, paginate } from "./pages.js";
import { placeIn, rememberPlace } from "./places.js";
import { typeSize } from "./type-size.js";
import { firstBelow, topOf } from "./viewport.js";

/** How long the page rests before its first line is taken for the place, in milliseconds. */
const REST = 250;
/** Pixels between the bar and the line that it is scrolled to. */
const MARGIN = 6;
/** Where the arrow keys have a job of their own. */
const KEEPS_ARROWS = "input:not([type=checkbox]), select, textarea, dialog, dialog *, glossator-popup";

/**
 * @param {HTMLElement} close the button that leaves the book
 * @param {HTMLElement} note stands above the text
 */
export function createReading(close, note) {
  const page = createPage((language) => mark({ language }));
  const title = h("h1");
  const chapterMenu = h("select", { id: "chapter", "aria-label": "Contents" });
  const number = h("input", { type: "number", min: 1, id: "page-number", "aria-label": "Page" });
  const total = h("span");
  const previous = h("button", { type: "button", class: "button", id: "previous" }, "← Previous");
  const next = h("button", { type: "button", class: "button", id: "next" }, "Next →");
  const pager = h("div", { class: "pager" }, previous, h("span", {}, number, total), next);
  const progress = h("span", { class: "size", "aria-hidden": "true" });
  const bar = h("header", {}, close, title, progress, typeSize(page.text, scrollToPlace));
  const tools = h("div", { class: "reading-tools" }, chapterMenu, page.controls);
  const element = h("div", { class: "book", hidden: true }, bar, note, tools, page.text, pager);

  let id = "";
  /** @type {import("./pages.js").Page[]} */
  let pages = [];
  /** @type {ReturnType<typeof chaptersOf>} */
  let chapters = [];
  /** @type {import("./places.js").Place} */
  let place = { offset: 0, language: "" };
  let shown = -1;
  /** Where the window was put, so that this is not taken for the reader's own scrolling. */
  let scrolledTo = -1;
  /** @type {{timer: number, offset: number} | undefined} The line at the top, until the page has rested there. */
  let passing;

  /** @param {Partial<typeof place>} changed */
  function mark(changed) {
    clearTimeout(passing?.timer);
    passing = undefined;
    place = { ...place, ...changed };
    rememberPlace(id, place);
    chapterMenu.selectedIndex = chapters.findLastIndex(({ start }, i) => i === 0 || start <= place.offset);
  }

  function settle() {
    if (passing) mark({ offset: passing.offset });
  }

  function scrollToPlace() {
    settle();
    const within = place.offset - pages[shown].start;
    if (within > 0) scrollBy(0, topOf(page.text, within) - bar.offsetHeight - MARGIN);
    // The menus stay out of sight if they were.
    else scrollBy(0, Math.min(0, page.text.getBoundingClientRect().top - bar.offsetHeight));
    scrolledTo = scrollY;
  }

  function onScroll() {
    if (scrollY === scrolledTo) return;
    scrolledTo = -1;
    clearTimeout(passing?.timer);
    // To go up to the menus is not to read the page again.
    const isAtMenus = tools.getBoundingClientRect().top >= bar.offsetHeight;
    const offset = pages[shown].start + firstBelow(page.text, bar.offsetHeight);
    passing = isAtMenus ? undefined : { offset, timer: setTimeout(settle, REST) };
  }

  /** @param {number} offset */
  function goTo(offset) {
    const at = pages.findLastIndex(({ start }, i) => i === 0 || start <= offset);
    mark({ offset });
    if (at !== shown) page.show(pages[at].blocks, place.language);
    shown = at;
    number.value = String(at + 1);
    fill(progress, pages.length > 1 && `${at + 1}/${pages.length}`);
    previous.disabled = at === 0;
    next.disabled = at === pages.length - 1;
    scrollToPlace();
  }

  /** @param {number} wanted */
  function turnTo(wanted) {
    const at = Math.max(0, Math.min(pages.length - 1, Math.trunc(wanted)));
    if (at === shown) number.value = String(at + 1);
    else goTo(pages[at].start);
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const isTaken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!step || isTaken || (event.target instanceof Element && event.target.matches(KEEPS_ARROWS))) return;
    event.preventDefault();
    turnTo(shown + step);
  }

  previous.addEventListener("click", () => turnTo(shown - 1));
  next.addEventListener("click", () => turnTo(shown + 1));
  number.addEventListener("change", () => turnTo(number.value ? number.valueAsNumber - 1 : shown));
  chapterMenu.addEventListener("change", () => goTo(chapters[chapterMenu.selectedIndex].start));

  return {
    element,
    offer: page.offer,
    /**
     * @param {string} fingerprint
     * @param {import("./pages.js").Book} book
     */
    open(fingerprint, book) {
      id = fingerprint;
      pages = paginate(book.blocks);
      chapters = chaptersOf(book, pages);
      place = placeIn(id, pages) ?? { offset: 0, language: book.language?.toLowerCase().split("-")[0] ?? "" };
      shown = -1;
      fill(title, book.title);
      fill(
        chapterMenu,
        chapters.map((chapter) => h("option", {}, chapter.title)),
      );
      chapterMenu.hidden = chapters.length < 2;
      pager.hidden = pages.length < 2;
      number.max = String(pages.length);
      fill(total, ` of ${pages.length}`);
    },
    /**
     * Goes to the place, and follows the reader from there.
     * @param {AbortSignal} signal fires when the book or the view is left
     */
    resume(signal) {
      history.scrollRestoration = "manual";
      goTo(place.offset);
      page.resume(signal);
      addEventListener("scroll", onScroll, { signal });
      addEventListener("keydown", onKey, { signal });
      addEventListener("pagehide", settle, { signal });
      signal.addEventListener("abort", () => {
        settle();
        history.scrollRestoration = "auto";
      });
    },
  };
}
