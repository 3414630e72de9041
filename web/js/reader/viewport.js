// From a character of a page to its height on the screen, and back. A character keeps its place at any size of type.

/**
 * How far from the top of the window the line of a character begins.
 * @param {HTMLElement} page
 * @param {number} offset in the page's text
 */
export function topOf(page, offset) {
  const range = new Range();
  range.selectNodeContents(page);
  const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  for (let left = offset; walker.nextNode();) {
    const node = /** @type {Text} */ (walker.currentNode);
    if (left < node.length) {
      range.setStart(node, left);
      break;
    }
    left -= node.length;
  }
  return range.getBoundingClientRect().top;
}

/**
 * The first character whose line begins below a height, or else the last.
 * @param {HTMLElement} page
 * @param {number} height
 */
export function firstBelow(page, height) {
  let [low, high] = [0, (page.textContent ?? "").length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (topOf(page, middle) >= height) high = middle;
    else low = middle + 1;
  }
  return low;
}
