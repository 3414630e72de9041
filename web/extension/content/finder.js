// The letter under the pointer where the browser's own hit test does not lead to it: in a shadow root or a field,
// under a transparent cover such as a stretched link, or with `pointer-events: none`.
import { ancestorsOf, childrenOf, covers, letterAt, nextLetter, UNREAD } from "../../js/popup/text.js";
import { copyOfField, isReadableField } from "./fields.js";

/** @import {Caret} from "../../js/popup/text.js" */

const PICTURES = "img,video,canvas,iframe,embed,object";

/**
 * The topmost element at a point, inside open shadow roots too.
 * @param {number} x
 * @param {number} y
 */
function elementAt(x, y) {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) element = inner;
  return element;
}

/**
 * Finds the letter by halving the text, since a long one has too many letters to measure each.
 * @param {Text} node
 * @param {number} x
 * @param {number} y
 * @returns {Caret | undefined}
 */
export function letterIn(node, x, y) {
  const range = new Range();
  /** @type {(start: number, end: number) => Caret | undefined} */
  const search = (start, end) => {
    range.setStart(node, start);
    range.setEnd(node, end);
    if (start === end || !covers(range, x, y)) return;
    if (end - start === 1) return /\S/.test(node.data[start]) ? { node, offset: start } : undefined;
    const middle = (start + end) >> 1;
    return search(start, middle) ?? search(middle, end);
  };
  return search(0, node.length);
}

/**
 * @param {Element} element
 * @param {number} x
 * @param {number} y
 * @returns {boolean}
 */
function hidesWhatIsBelow(element, x, y) {
  if (!element.checkVisibility({ opacityProperty: true })) return false;
  const inner = element.shadowRoot?.elementsFromPoint(x, y).filter((one) => one.getRootNode() === element.shadowRoot);
  if (inner?.some((one) => hidesWhatIsBelow(one, x, y))) return true;
  // A stretched link is hit through a pseudo-element, far from its own background.
  if (!covers(element, x, y)) return false;
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const alpha = Number(/(?:^rgba.*,|\/) ([\d.]+)\)$/.exec(backgroundColor)?.[1] ?? 1);
  return element.matches(PICTURES) || backgroundImage.includes("url(") || alpha > 0.5;
}

/**
 * Whether a reader sees the text at this point. Only a hit test knows of clipping and of the order of painting.
 * @param {Text} node
 * @param {number} x
 * @param {number} y
 */
function isSeen(node, x, y) {
  const holder = ancestorsOf(node).find((element) => getComputedStyle(element).display !== "contents");
  if (!holder?.checkVisibility({ opacityProperty: true })) return false;
  const { style } = holder;
  const [hadStyle, before] = [holder.hasAttribute("style"), style.cssText];
  const isPassedOver = getComputedStyle(holder).pointerEvents === "none";
  if (isPassedOver) style.setProperty("pointer-events", "auto", "important");
  const stack = /** @type {Document} */ (holder.getRootNode()).elementsFromPoint(x, y);
  if (isPassedOver) {
    style.cssText = before;
    if (!hadStyle && holder.getAttribute("style") === "") holder.removeAttribute("style");
  }
  const depth = stack.indexOf(holder);
  return depth >= 0 && !stack.slice(0, depth).some((element) => hidesWhatIsBelow(element, x, y));
}

/**
 * The texts of an element, but for the parts that lie outside the window.
 * @param {Element} element
 * @param {Element[]} hit elements that hold the point, even if it is outside their box
 * @returns {Generator<Text>}
 */
function* textsInView(element, hit) {
  for (const node of childrenOf(element)) {
    if (node instanceof Text && node.data.trim()) yield node;
    if (!(node instanceof Element) || node.matches(UNREAD)) continue;
    const { top, bottom, height } = node.getBoundingClientRect();
    const isAway = height ? bottom < 0 || top > innerHeight : getComputedStyle(node).display === "none";
    if (!isAway || hit.includes(node)) yield* textsInView(node, hit);
  }
}

/**
 * @param {number} x
 * @param {number} y
 * @returns {Caret | undefined}
 */
export function letterUnder(x, y) {
  const top = elementAt(x, y);
  if (isReadableField(top)) return letterIn(copyOfField(top), x, y);
  const plain = letterAt(x, y);
  if (plain || !top) return plain;
  for (const node of textsInView(document.documentElement, [top, ...ancestorsOf(top)])) {
    const caret = letterIn(node, x, y);
    if (caret && isSeen(node, x, y)) return caret;
  }
}

/** @returns {Caret | undefined} the first letter of the selection, in a field too */
export function selectedLetter() {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  const root = document.documentElement;
  if (isReadableField(active)) return nextLetter(root, copyOfField(active), active.selectionStart ?? 0, 1);
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range?.collapsed === false ? nextLetter(root, range.startContainer, range.startOffset, 1) : undefined;
}
