// The box itself, in a shadow root and the top layer, where no style of the page reaches it.
import { ancestorsOf } from "./text.js";

/**
 * Where a word is: its range, or a stand-in for a word in a frame.
 * @typedef {object} Anchor
 * @property {Node} startContainer
 * @property {() => DOMRect} getBoundingClientRect
 * @property {() => Iterable<DOMRect>} getClientRects
 */

/** Sizes are in px because the page owns the rem. An important rule for the host outranks any of the page's. */
const STYLE = `
:host{all:initial!important;display:contents!important}
:host::before,:host::after{content:none!important}
section{position:fixed;inset:auto;margin:0;box-sizing:border-box;padding:10px 14px;overflow:auto;
overscroll-behavior:contain;direction:ltr;color-scheme:light dark;font:14px/1.4 system-ui,sans-serif;
--soft:light-dark(#6b6257,#a89f92);--line:light-dark(#e3dccd,#4a443c);--accent:light-dark(#a5321f,#f0957d);
color:light-dark(#241f1a,#eee8de);background:light-dark(#fffefb,#211e1b);overflow-wrap:anywhere;
border:1px solid var(--line);border-radius:10px;box-shadow:0 6px 24px #0004;outline-color:var(--accent)}
article+article,footer{margin-top:8px;padding-top:8px;border-top:1px solid var(--line)}
p,ol,ul{margin:2px 0}
ol{padding:0 0 0 20px}
ul{padding:0;list-style:none}
::marker{color:var(--soft);font-size:12px}
.usage{color:var(--accent);font-style:italic}
.guess{padding:0 5px;border:1px dashed;border-radius:4px;color:var(--accent)}
header>*{margin-right:6px}
header span{font-size:17px}
.speak{float:none;padding:0 6px;font-size:13px}
small{font-size:13px;color:var(--soft)}
footer small{display:block;font-size:11px}
a,button{color:var(--accent);font:inherit}
button{float:right;padding:4px 10px;background:none;border:1px solid var(--line);border-radius:6px;cursor:pointer}
div>button{float:none;margin:6px 6px 0 0}
[aria-disabled]{color:var(--soft);cursor:default}
mark{position:fixed;pointer-events:none;background:#e9b42d55;border-radius:3px}`;
const MARGIN = 8;
const WIDTH = 340;
const HEIGHT = 380;

/**
 * Where to put something over a node: all outside a modal dialog, or an element in full screen, is inert.
 * @param {Node} node
 */
export function layerOf(node) {
  const ancestors = ancestorsOf(/** @type {Text} */ (node));
  return ancestors.find((element) => element.matches("dialog,:fullscreen")) ?? document.documentElement;
}

/** @param {ShadowRootMode} mode */
export function createBubble(mode) {
  const host = document.createElement("glossator-popup");
  const shadow = host.attachShadow({ mode });
  const marks = document.createElement("div");
  const box = document.createElement("section");
  Object.assign(box, { popover: "manual", role: "dialog", ariaLabel: "Glossator", ariaLive: "polite", tabIndex: -1 });
  shadow.append(box);
  // A player that holds the box would take these for its own.
  for (const type of ["pointerdown", "pointerup", "mousedown", "mouseup", "click", "dblclick"]) {
    box.addEventListener(type, (event) => event.stopPropagation());
  }
  // Named once, or the minifier would copy the text into both branches.
  const style = Object.assign(document.createElement("style"), { textContent: STYLE });
  try {
    // Unlike a style element, a constructed sheet needs no leave from the page's content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(String(style.textContent));
    shadow.adoptedStyleSheets = [sheet];
  } catch {
    // Firefox may deny constructed sheets to an extension.
    shadow.append(style);
  }

  /**
   * @param {HTMLElement} element
   * @param {Record<string, number>} lengths
   */
  function size(element, lengths) {
    for (const [name, length] of Object.entries(lengths)) element.style.setProperty(name, `${length}px`);
    return element;
  }

  /**
   * Below the word or above it, inside the part of the window that is seen, also when it is zoomed by a pinch.
   * @param {Anchor} range
   */
  function place(range) {
    const { offsetLeft, offsetTop, width, height } = /** @type {VisualViewport} */ (visualViewport);
    const word = range.getBoundingClientRect();
    const [top, bottom] = [offsetTop + MARGIN, offsetTop + height - MARGIN];
    const [above, below] = [word.top - 4 - top, bottom - word.bottom - 4];
    const room = Math.min(HEIGHT, bottom - top, Math.max(above, below, 100));
    size(box, { width: Math.min(WIDTH, width - 2 * MARGIN), "max-height": room });
    const tall = box.offsetHeight;
    size(box, {
      left: Math.max(offsetLeft + MARGIN, Math.min(word.left, offsetLeft + width - MARGIN - box.offsetWidth)),
      top: Math.max(top, Math.min(tall <= below + 1 ? word.bottom + 4 : word.top - 4 - tall, bottom - tall)),
    });
    // An inline tag's box repeats that of its text.
    const lines = new Map([...range.getClientRects()].map((r) => [`${r.x} ${r.y}`, r]));
    marks.replaceChildren(
      ...[...lines.values()].map((r) =>
        size(document.createElement("mark"), { left: r.x, top: r.y, width: r.width, height: r.height }),
      ),
    );
  }

  /**
   * @param {Anchor} range
   * @param {Node[]} content
   */
  function show(range, content) {
    layerOf(range.startContainer).append(host);
    box.replaceChildren(marks, ...content);
    box.showPopover();
    place(range);
  }

  return { host, box, show, place, hasFocus: () => Boolean(shadow.activeElement) };
}
