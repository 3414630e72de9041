// Saved words as Anki's notes, whose fields are HTML.
import { aroundWord } from "../saved/sentence.js";

/** @import {Saved} from "../saved/word.js" */

// No #columns: Anki would then match fields by name, and their names depend on its language.
const HEADERS = ["#separator:Tab", "#html:true", "#tags column:3"];

/**
 * Text as HTML. Also written as character references: what starts a formula in a spreadsheet, and a quotation, a
 * comment, a sound or a cloze in Anki.
 * @param {string} text
 */
function escaped(text) {
  return text
    .replace(/\s+/g, " ")
    .replace(/[&<>"#=+@[{\\]|(?<!\p{L})-/gu, (character) => `&#${character.charCodeAt(0)};`);
}

/** @param {Saved} saved */
export function noteOf({ language, lemma, headline, word, grammar = "", sentence, meaning }) {
  const marked = aroundWord(sentence.trim(), word).map((piece, i) =>
    i % 2 ? `<b>${escaped(piece)}</b>` : escaped(piece),
  );
  return {
    headline: escaped(headline || lemma),
    word: escaped(word),
    sentence: marked.join(""),
    grammar: escaped(grammar),
    meaning: escaped(meaning),
    tags: ["glossator", language.replace(/[^\w-]/g, "")],
  };
}

/**
 * A file for Anki's text import, with a note of the Basic type for each word.
 * @param {Saved[]} words
 */
export function ankiFile(words) {
  const lines = (/** @type {string[]} */ ...fields) => fields.filter(Boolean).join("<br>");
  const rows = words
    .map(noteOf)
    .map(({ headline, word, sentence, grammar, meaning, tags }) =>
      [lines(word, sentence), lines(headline, grammar, meaning), tags.join(" ")].join("\t"),
    );
  return [...HEADERS, ...rows, ""].join("\n");
}
