/** @typedef {{text: string, heading?: boolean, opens?: boolean}} Block a paragraph; `opens` starts a chapter */
/** @typedef {{title: string, block: number, depth: number}} Section an entry in a book's own table of contents */
/** @typedef {{title: string, language?: string, pasted?: boolean, blocks: Block[], contents?: Section[]}} Book */
/** @typedef {{chapter?: string, start: number, blocks: Block[]}} Page `start` counts the characters before it */

export const PAGE_CHARACTERS = 4000;
const WRAPPED_LINE = 100;
const LONGEST_NAME = 60;
const DEEPEST_INDENT = 4;

/** @param {string} text */
const shortened = (text) =>
  text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME).replace(/\s+\S*$/, "")}…` : text;

/** @param {Block[]} blocks */
export const lengthOf = (blocks) => blocks.reduce((sum, { text }) => sum + text.length, 0);

/** @param {Block[]} blocks */
export const titleOfPasted = (blocks) => shortened(blocks[0].text.split("\n")[0]);

/**
 * The paragraphs of plain text: its lines, or what blank lines part if the lines were wrapped to a width.
 * @param {string} text
 * @returns {Block[]}
 */
export function plainBlocks(text) {
  const lines = text.split(/\r\n|[\r\n]/).map((line) => line.trim());
  const wrapped = lines.every((line) => line.length <= WRAPPED_LINE);
  const paragraphs = wrapped ? lines.join("\n").split(/\n{2,}/) : lines;
  // Short lines are verse or a list, and keep their breaks.
  return paragraphs
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => ({ text: paragraph.trim().replace(/(?<=.{55})\n/g, " ") }));
}

/**
 * Cuts a paragraph that is longer than a page, after a sentence if it can.
 * @param {Block} block
 */
function* pieces({ text, heading, opens }) {
  for (let start = 0; start < text.length;) {
    let piece = text.slice(start, start + PAGE_CHARACTERS);
    if (start + piece.length < text.length) {
      piece = (/^[^]*[.!?…]\s/.exec(piece) ?? /^[^]*\s/.exec(piece))?.[0] ?? piece.replace(/[\ud800-\udbff]$/, "");
    }
    yield { text: piece, heading, opens: opens && start === 0 };
    start += piece.length;
  }
}

/** @param {Block[]} blocks */
export function paginate(blocks) {
  /** @type {Page[]} */
  const pages = [];
  let length = 0;
  for (const block of blocks.flatMap((whole) => [...pieces(whole)])) {
    const page = pages.at(-1);
    const onlyHeadings = length < PAGE_CHARACTERS / 10 && page?.blocks.every(({ heading }) => heading);
    if (page && (onlyHeadings || (!block.opens && length + block.text.length <= PAGE_CHARACTERS))) {
      page.blocks.push(block);
      length += block.text.length;
    } else {
      const start = (page?.start ?? 0) + length;
      pages.push({ chapter: block.opens ? shortened(block.text) : undefined, start, blocks: [block] });
      length = block.text.length;
    }
  }
  return pages;
}

/**
 * What the menu of contents lists: the book's own table, or else the chapters that its headings start.
 * @param {Book} book
 * @param {Page[]} pages
 * @returns {{title: string, start: number}[]}
 */
export function chaptersOf({ blocks, contents = [] }, pages) {
  if (contents.length < 2) return pages.flatMap(({ chapter: title, start }) => (title ? [{ title, start }] : []));
  const starts = [0];
  for (const { text } of blocks) starts.push(starts[starts.length - 1] + text.length);
  return contents.map(({ title, block, depth }) => ({
    title: "\u2003".repeat(Math.min(depth, DEEPEST_INDENT)) + shortened(title),
    start: starts[block],
  }));
}

/**
 * Tells books apart by their text, so that a renamed file keeps its place.
 * @param {Book} book
 */
export function fingerprint({ blocks }) {
  let hash = 0;
  for (const { text } of blocks) {
    for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  }
  return `${blocks.length}:${hash}`;
}
