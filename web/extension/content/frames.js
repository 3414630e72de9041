// A frame that is too small for the pop-up has the page around it show it.

/** @import {Anchor} from "../../js/popup/bubble.js" */

/** @typedef {{x: number, y: number, width: number, height: number}} Area */
/** @typedef {{frame: number, whole: Area, lines: Area[]}} PlaceInFrame */

const LEAST_SIDE = 320;

/** @param {Area} area */
const plain = ({ x, y, width, height }) => ({ x, y, width, height });

/**
 * Where a word is, for the top frame; nothing if this frame has room itself, or the top frame could not find it.
 * @param {Range} word
 * @returns {PlaceInFrame | undefined}
 */
export function placeForTop(word) {
  if (parent === window || parent !== top || Math.min(innerWidth, innerHeight) >= LEAST_SIDE) return;
  // A page of another origin may be asked for its frames, and for little else.
  for (let frame = 0; frame < parent.length; frame++) {
    if (parent[frame] !== window) continue;
    return { frame, whole: plain(word.getBoundingClientRect()), lines: [...word.getClientRects()].map(plain) };
  }
}

/**
 * @param {PlaceInFrame} place
 * @returns {Anchor | undefined}
 */
export function anchorInFrame({ frame, whole, lines }) {
  const element = [...document.querySelectorAll("iframe")].find((one) => one.contentWindow === window[frame]);
  if (!element) return;
  /** @param {Area} area */
  const moved = ({ x, y, width, height }) => {
    const { left, top } = element.getBoundingClientRect();
    const { paddingLeft, paddingTop } = getComputedStyle(element);
    const [dx, dy] = [element.clientLeft + parseFloat(paddingLeft), element.clientTop + parseFloat(paddingTop)];
    return new DOMRect(left + dx + x, top + dy + y, width, height);
  };
  return { startContainer: element, getBoundingClientRect: () => moved(whole), getClientRects: () => lines.map(moved) };
}
