import { queryString } from "./api.js";
import { errorNotice, fill, h } from "./dom.js";

/**
 * A screen of the page, at `?view=ID`; the first view needs no parameter.
 * @typedef {object} View
 * @property {string} id
 * @property {string} label its name in the navigation
 * @property {string} [under] the view whose tab leads to it, if it has none of its own
 * @property {string} [about] what a tool is for
 * @property {() => Promise<{create: () => Screen}>} load imports its module, when the view is first shown
 * @property {string} [styles] a style sheet that only this view needs
 */

/**
 * @typedef {object} Screen
 * @property {HTMLElement} element
 * @property {(parameters: URLSearchParams, signal: AbortSignal) => void} show called for every address of the view;
 *   the signal fires when the reader goes on to another
 */

/** @param {import("./api.js").Parameters} parameters */
export function address(parameters) {
  return queryString(parameters) || "./";
}

/**
 * Goes to an address of this page without loading it again.
 * @param {string} href
 */
export function navigate(href) {
  const target = new URL(href, location.href).href;
  if (target !== location.href) history.pushState(null, "", target);
  dispatchEvent(new PopStateEvent("popstate"));
  scrollTo(0, 0);
}

/** @param {MouseEvent} event */
function followLink(event) {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const plainClick = event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (link && plainClick && !link.target && link.origin === location.origin && link.pathname === location.pathname) {
    event.preventDefault();
    navigate(link.href);
  }
}

/** @param {string} href */
function loadStyles(href) {
  const link = h("link", { rel: "stylesheet", href });
  document.head.append(link);
  return new Promise((resolve, reject) => {
    link.addEventListener("load", resolve);
    link.addEventListener("error", reject);
  });
}

/**
 * @param {View} view
 * @returns {Promise<Screen>}
 */
function loadScreen({ label, load, styles }) {
  return Promise.all([load(), styles && loadStyles(styles)]).then(
    ([module]) => module.create(),
    () => ({ element: errorNotice(`“${label}” did not load. Check that the server runs, and reload.`), show() {} }),
  );
}

/**
 * Shows the view that the address names, now and whenever the address changes.
 * @param {View[]} views
 * @param {HTMLElement} nav
 * @param {HTMLElement} main
 */
export function startRouter(views, nav, main) {
  /** @type {Map<View, Promise<Screen>>} */
  const screens = new Map();
  const tabs = views.filter(({ under }) => !under);
  const links = tabs.map((view, i) => h("a", { href: address({ view: i ? view.id : "" }) }, view.label));
  let visit = new AbortController();

  async function show() {
    visit.abort();
    visit = new AbortController();
    const { signal } = visit;
    const parameters = new URLSearchParams(location.search);
    const view = views.find(({ id }) => id === parameters.get("view")) ?? views[0];
    const loading = screens.get(view) ?? loadScreen(view);
    screens.set(view, loading);
    links.forEach((link, i) => (link.ariaCurrent = tabs[i] === view ? "page" : String(tabs[i].id === view.under)));
    const screen = await loading;
    if (signal.aborted) return;
    if (screen.element.parentNode !== main) fill(main, screen.element);
    document.title = view === views[0] ? "Glossator" : `${view.label} – Glossator`;
    screen.show(parameters, signal);
  }

  fill(nav, links);
  document.addEventListener("click", followLink);
  addEventListener("popstate", show);
  show();
}
