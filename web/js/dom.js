/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Makes an element. Strings become text nodes, never markup; absent children and attributes are left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined>} [attributes]
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's content.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
}

/**
 * A section that the reader can unfold; its content is built when it is first seen.
 * @param {string} className
 * @param {string} summary
 * @param {boolean} open
 * @param {() => Node[]} content
 */
export function fold(className, summary, open, content) {
  const details = h("details", { class: className, open }, h("summary", {}, summary));
  if (open) details.append(...content());
  else details.addEventListener("toggle", () => details.append(...content()), { once: true });
  return details;
}

/** @param {unknown} error */
export function errorNotice(error) {
  const message = error instanceof Error ? error.message : String(error);
  // A capital would falsify a message that begins with a quotation or the name of a file.
  return h("p", { class: "notice error", role: "alert", "data-capital": /^[a-z]+ /.test(message) }, message);
}

/**
 * Hands a file to the browser's downloads.
 * @param {string} name
 * @param {Blob} content
 */
export function saveFile(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
