import { linksOf } from "./contents.js";
import { decode } from "./encoding.js";
import { blocksOf, parseHtml, parseXml } from "./markup.js";
import { lengthOf, plainBlocks, titleOfPasted } from "./pages.js";
import { isZip, openZip } from "./zip.js";

/** @import {Block, Book} from "./pages.js" */
/** @typedef {{book: Book, guessedEncoding?: string}} Opened */

export const MAX_FILE_MB = 50;
const MAX_CHARACTERS = 10_000_000;
const UNSUPPORTED = "It is not a text, HTML, FB2 or EPUB file.";

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
function textOf(parent, selector) {
  return parent.querySelector(selector)?.textContent?.trim() ?? "";
}

/** @param {string} source */
function readHtml(source) {
  const page = parseHtml(source);
  const blocks = blocksOf(page.body, ({ localName }) => localName === "h1" || localName === "h2");
  return { title: page.title, language: page.documentElement.lang, blocks };
}

/** @param {string} source */
function readFb2(source) {
  const book = parseXml(source, "The book");
  const startsChapter = (/** @type {Element} */ element) => element.matches("body, body:not([name]) section > title");
  return {
    title: textOf(book, "title-info > book-title"),
    language: textOf(book, "title-info > lang"),
    blocks: [...book.querySelectorAll(":root > body")].flatMap((body) => blocksOf(body, startsChapter)),
  };
}

/** @param {string} part of an address */
function unescaped(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/**
 * The entry that a link in the file `from` names.
 * @param {string} href
 * @param {string} from
 */
function entryName(href, from) {
  const base = `file:///${from.split("/").map(encodeURIComponent).join("/")}`;
  if (!URL.canParse(href, base)) throw new Error(`The book links to “${href.slice(0, 100)}”, which is no address.`);
  return unescaped(new URL(href, base).pathname.slice(1));
}

/** @param {string} source */
function parseChapter(source) {
  try {
    return parseXml(source, "The chapter");
  } catch {
    return parseHtml(source);
  }
}

/**
 * @param {Element[]} items those of the manifest
 * @param {string} path of the package file
 * @param {(name: string) => Promise<string>} text
 * @param {Map<string, number>} anchors the block at which each document begins, and each `document#id`
 * @returns {Promise<import("./pages.js").Section[]>}
 */
async function readContents(items, path, text, anchors) {
  const item =
    items.find((one) => one.getAttribute("properties")?.split(/\s+/).includes("nav")) ??
    items.find((one) => one.getAttribute("media-type") === "application/x-dtbncx+xml");
  if (!item) return [];
  const name = entryName(item.getAttribute("href") ?? "", path);
  return linksOf(parseChapter(await text(name))).flatMap(({ title, href, depth }) => {
    const target = entryName(href, name);
    const block = anchors.get(`${target}#${unescaped(href.split("#")[1] ?? "")}`) ?? anchors.get(target);
    return block === undefined ? [] : [{ title, block, depth }];
  });
}

/** @param {ReturnType<typeof openZip>} zip */
async function readEpub(zip) {
  const text = async (/** @type {string} */ name) => decode(await zip.read(name), { markup: true }).text;
  const xml = async (/** @type {string} */ name) => parseXml(await text(name), name);
  const path = (await xml("META-INF/container.xml")).querySelector("rootfile")?.getAttribute("full-path");
  if (!path) throw new Error("META-INF/container.xml names no package file.");
  const contents = await xml(path);
  const encryption = zip.names.includes("META-INF/encryption.xml") ? await xml("META-INF/encryption.xml") : undefined;
  const encrypted = [...(encryption?.querySelectorAll("CipherReference") ?? [])].map((reference) =>
    entryName(reference.getAttribute("URI") ?? "", ""),
  );
  const items = new Map([...contents.querySelectorAll("manifest > item")].map((item) => [item.id, item]));
  /** @type {Block[][]} */
  const chapters = [];
  /** @type {Map<string, number>} */
  const anchors = new Map();
  let count = 0;
  for (const reference of contents.querySelectorAll("spine > itemref")) {
    const id = reference.getAttribute("idref") ?? "";
    const item = items.get(id);
    if (!item) throw new Error(`The spine names “${id}”, which the manifest lacks.`);
    if (item.getAttribute("media-type")?.startsWith("image/")) continue;
    const name = entryName(item.getAttribute("href") ?? "", path);
    if (encrypted.includes(name)) throw new Error("The book is encrypted (DRM).");
    const body = parseChapter(await text(name)).querySelector("body");
    const onAnchor = (/** @type {string} */ anchor, /** @type {number} */ at) =>
      anchors.set(`${name}#${anchor}`, count + at);
    const blocks = body ? blocksOf(body, (element) => element.matches("body, h1, h2"), onAnchor) : [];
    anchors.set(name, count);
    chapters.push(blocks);
    count += blocks.length;
  }
  // A book is still read whose contents are damaged, by its headings.
  const sections = await readContents([...items.values()], path, text, anchors).catch(() => []);
  return {
    title: textOf(contents, "metadata title"),
    language: textOf(contents, "metadata language"),
    blocks: chapters.flat(),
    contents: sections.filter(({ block }) => block < count),
  };
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 * @param {string} [chosen]
 * @returns {Opened}
 */
function readDocument(name, bytes, chosen) {
  const markup = !/\.txt$/i.test(name);
  const { text, encoding, sure } = decode(bytes, { markup, chosen });
  const start = text.slice(0, 2048);
  if (!chosen && (start.includes("\0") || /^(%PDF-|\{\\rtf)/.test(start))) throw new Error(UNSUPPORTED);
  const guessedEncoding = sure ? undefined : encoding;
  if (/\.fb2$/i.test(name) || (markup && start.includes("<FictionBook")))
    return { book: readFb2(text), guessedEncoding };
  if (/\.x?html?$/i.test(name)) return { book: readHtml(text), guessedEncoding };
  return { book: { title: "", blocks: plainBlocks(text) }, guessedEncoding };
}

/**
 * @param {File} file
 * @param {string} [chosen]
 * @returns {Promise<Opened>}
 */
async function readFile(file, chosen) {
  if (file.size > MAX_FILE_MB * 2 ** 20) throw new Error(`It is larger than ${MAX_FILE_MB} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!isZip(bytes) && !/\.(epub|zip)$/i.test(file.name)) return readDocument(file.name, bytes, chosen);
  const zip = openZip(bytes);
  if (zip.names.includes("META-INF/container.xml")) return { book: await readEpub(zip) };
  const books = zip.names.filter((name) => /\.fb2$/i.test(name) && !name.startsWith("__MACOSX/"));
  if (books.length > 1) throw new Error(`It holds ${books.length} books. Unpack it and open one.`);
  if (!books.length) throw new Error(UNSUPPORTED);
  return readDocument(books[0], await zip.read(books[0]), chosen);
}

/** @param {Book} book */
function checked(book) {
  const length = lengthOf(book.blocks);
  if (!length) throw new Error("There is no text to read.");
  if (length > MAX_CHARACTERS)
    throw new Error(`The text has more than ${MAX_CHARACTERS.toLocaleString("en")} characters.`);
  return book;
}

/**
 * Takes the text out of a file, or throws an error that says why not.
 * @param {File} file
 * @param {string} [encoding] the reader's choice
 * @returns {Promise<Opened>}
 */
export async function openFile(file, encoding) {
  try {
    const { book, guessedEncoding } = await readFile(file, encoding);
    return { book: checked({ ...book, title: book.title || file.name }), guessedEncoding };
  } catch (cause) {
    throw new Error(`Cannot open ${file.name}. ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/** @param {string} text */
export function openPasted(text) {
  const { blocks } = checked({ title: "", blocks: plainBlocks(text) });
  return { title: titleOfPasted(blocks), pasted: true, blocks };
}
