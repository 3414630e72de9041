// From a place in the document to the sentence around it, across inline tags, and back again.

/** @typedef {{node: Text, offset: number}} Caret */
/** @typedef {{pieces: {node: Text, start: number}[], text: string}} Passage the text of one block */

/** Characters sent on each side of a place. The server takes 1,000 in all, and each may cost 9 bytes of an address. */
const REACH = 300;
export const UNREAD = "script,style,textarea,select,rt,rp,noscript";
const LETTER = /[\p{L}\p{M}\p{N}]/u;

/** @param {Element} element */
const isInline = (element) => /^(inline|contents|ruby)$/.test(getComputedStyle(element).display);

/**
 * The elements around a node as it is drawn, across slots and shadow roots, nearest first.
 * @param {Element | Text} node
 * @returns {HTMLElement[]}
 */
export function ancestorsOf(node) {
  const parent = node.assignedSlot ?? node.parentElement ?? /** @type {ShadowRoot} */ (node.parentNode)?.host;
  return parent ? [/** @type {HTMLElement} */ (parent), ...ancestorsOf(parent)] : [];
}

/**
 * What is drawn in an element.
 * @param {Element} element
 * @returns {Iterable<Node>}
 */
export function childrenOf(element) {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

/**
 * @param {Text} around
 * @param {Element} root
 * @returns {Passage}
 */
function passageOf(around, root) {
  const block = ancestorsOf(around).find((element) => element === root || !isInline(element)) ?? root;
  /** @type {Passage} */
  const passage = { pieces: [], text: "" };
  /** @param {Element} parent */
  const read = (parent) => {
    for (const node of childrenOf(parent)) {
      if (node instanceof Text) {
        passage.pieces.push({ node, start: passage.text.length });
        passage.text += node.data.replace(/\s/g, " ");
      } else if (node instanceof Element && !node.matches(UNREAD) && getComputedStyle(node).display !== "none") {
        if (isInline(node) && !node.matches("br,img")) read(node);
        else passage.text += node.matches("br,img") ? " " : "\n";
      }
    }
  };
  read(block);
  return passage;
}

/**
 * The letter under a point. The browser names the nearest gap between letters, however far away it is.
 * @param {number} x
 * @param {number} y
 * @returns {Caret | undefined}
 */
export function letterAt(x, y) {
  const position = document.caretPositionFromPoint?.(x, y);
  const gap = position ? undefined : document.caretRangeFromPoint?.(x, y);
  const node = position?.offsetNode ?? gap?.startContainer;
  const near = position?.offset ?? gap?.startOffset ?? 0;
  if (!(node instanceof Text) || node.parentElement?.isContentEditable) return;
  const range = new Range();
  for (const offset of [near, near - 1]) {
    if (offset < 0 || offset >= node.length) continue;
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    if (covers(range, x, y) && /\S/.test(node.data[offset])) return { node, offset };
  }
}

/**
 * @param {{getClientRects(): Iterable<DOMRect>}} range
 * @param {number} x
 * @param {number} y
 */
export function covers(range, x, y) {
  return [...range.getClientRects()].some((r) => x >= r.left && x <= r.right && y >= r.top && y <= r.bottom);
}

/**
 * The first visible letter from a boundary on, or the last before it.
 * @param {Element} root
 * @param {Node} from
 * @param {number} at
 * @param {1 | -1} step
 * @returns {Caret | undefined}
 */
export function nextLetter(root, from, at, step) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  /** @type {Node | null} */
  let node = (walker.currentNode = from.childNodes[at] ?? from);
  for (; node; node = step > 0 ? walker.nextNode() : walker.previousNode()) {
    if (!(node instanceof Text) || node.parentElement?.closest(UNREAD)) continue;
    const range = new Range();
    range.selectNode(node);
    if (!range.getClientRects().length) continue;
    const edge = node === from ? at : step > 0 ? 0 : node.length;
    for (let offset = step > 0 ? edge : edge - 1; node.data[offset]; offset += step) {
      if (LETTER.test(node.data[offset])) return { node, offset };
    }
  }
}

/**
 * The sentence around a letter, the letter's offset in it, and a way to find a span of it in the document.
 * @param {Caret} caret
 * @param {Element} root
 */
export function sentenceAt({ node, offset }, root) {
  const { pieces, text } = passageOf(node, root);
  const at = (pieces.find((piece) => piece.node === node)?.start ?? 0) + offset;
  const from = Math.max(0, at - REACH);
  const sentences = new Intl.Segmenter("en", { granularity: "sentence" }).segment(text.slice(from, at + REACH));
  const { index = 0, segment = "" } = sentences.containing(at - from) ?? {};
  const base = from + index;
  /**
   * @param {number} start
   * @param {number} end
   */
  const rangeOf = (start, end) => {
    const range = new Range();
    const first = pieces.findLast((piece) => piece.start <= base + start) ?? pieces[0];
    const last = pieces.findLast((piece) => piece.start < base + end) ?? first;
    range.setStart(first.node, Math.min(base + start - first.start, first.node.length));
    range.setEnd(last.node, Math.min(base + end - last.start, last.node.length));
    return range;
  };
  return { text: segment, offset: at - base, rangeOf };
}
