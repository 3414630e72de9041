// Takes the text out of HTML and XML. A parsed document is inert, and none of its nodes leaves the reader's parsers.

/** @import {Block} from "./pages.js" */

/** Above the depth at which browsers flatten HTML, and far below what the stack can take. */
const DEEPEST = 600;
const SKIPPED = new Set("head script style template noscript iframe object svg rt rp binary select".split(" "));
const HEADINGS = new Set("h1 h2 h3 h4 h5 h6 title subtitle".split(" "));
const BLOCKS = new Set(
  (
    "p div li dt dd tr td th pre blockquote section article header footer nav aside figcaption caption hr " +
    "v stanza text-author empty-line"
  ).split(" "),
);

/** The page's policy lets DOMParser take only trusted strings; this pass is good for that one call. */
const inert = /** @type {any} */ (globalThis).trustedTypes?.createPolicy("inert-document", {
  createHTML: (/** @type {string} */ source) => source,
});

/**
 * @param {string} source
 * @param {DOMParserSupportedType} type
 */
function parse(source, type) {
  return new DOMParser().parseFromString(inert?.createHTML(source) ?? source, type);
}

/** @param {string} source */
export function parseHtml(source) {
  return parse(source, "text/html");
}

/**
 * Parses XML, forgiving what books often have: HTML's entities, a bare ampersand, control characters.
 * @param {string} source
 * @param {string} name for the message, if it is still not well-formed
 */
export function parseXml(source, name) {
  /** @type {Map<string, string>} */
  const entities = new Map();
  const numeric = (/** @type {string} */ entity) => {
    const known =
      entities.get(entity) ??
      [...(parseHtml(`<p>${entity}`).body.textContent ?? "")].map((c) => `&#${c.codePointAt(0)};`).join("");
    entities.set(entity, known);
    return known;
  };
  const mended = source
    .trimStart()
    .replace(/[^\P{Cc}\t\n\r]/gu, "")
    .replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!#\d+;|#x[\da-f]+;)(?:\w+;)?/gi, (found) =>
      found[0] === "&" ? numeric(found) : found,
    );
  const parsed = parse(mended, "application/xml");
  const fault = parsed.querySelector("parsererror");
  if (fault) {
    const [cause] = ((fault.querySelector("div") ?? fault).textContent ?? "").split("\n");
    throw new Error(`${name} is not well-formed XML: ${cause}`);
  }
  return parsed;
}

/**
 * The paragraphs and headings under a node.
 * @param {Node} root
 * @param {(element: Element) => boolean} [startsChapter]
 * @param {(id: string, block: number) => void} [onAnchor] told in which block each element that can be linked to begins
 */
export function blocksOf(root, startsChapter = () => false, onAnchor = () => {}) {
  /** @type {Block[]} */
  const blocks = [];
  let pending = "";
  let opens = false;

  /** @param {boolean} heading */
  function flush(heading) {
    const text = pending
      .replace(/ +/g, " ")
      .replace(/ ?\n ?/g, "\n")
      .trim();
    pending = "";
    if (!text) return;
    blocks.push({ text, heading, opens });
    opens = false;
  }

  /**
   * @param {Node} node
   * @param {boolean} heading
   * @param {number} depth
   */
  function visit(node, heading, depth) {
    if (depth > DEEPEST) throw new Error(`Its elements are nested more than ${DEEPEST} deep.`);
    if (node instanceof Text) {
      pending += node.parentElement?.closest("pre") ? node.data : node.data.replace(/[\t\r\n]/g, " ");
    }
    if (!(node instanceof Element) || SKIPPED.has(node.localName) || node.hasAttribute("hidden")) return;
    if (node.localName === "br") pending += "\n";
    const isHeading = HEADINGS.has(node.localName);
    const breaks = isHeading || BLOCKS.has(node.localName) || node === root;
    if (breaks) flush(heading);
    opens ||= startsChapter(node);
    const anchor = node.getAttribute("id") ?? node.getAttribute("name");
    if (anchor) onAnchor(anchor, blocks.length);
    for (const child of node.childNodes) visit(child, heading || isHeading, depth + 1);
    if (breaks) flush(heading || isHeading);
  }

  visit(root, false, 0);
  return blocks;
}
