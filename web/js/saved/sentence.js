const LETTER = "[\\p{L}\\p{M}\\p{N}]";

/**
 * @param {string} text
 * @param {string} word
 * @param {number} from
 * @param {string} [before] a pattern for what must follow it
 */
function find(text, word, from, before = "") {
  const literal = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const pattern = new RegExp(`(?<!${LETTER})${literal}(?!${LETTER})(?=${before})`, "giu");
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/**
 * Cuts a sentence at a word: the pieces at odd places are the word, or the parts of one that stands apart.
 * @param {string} sentence
 * @param {string} word
 */
export function aroundWord(sentence, word) {
  const pieces = [];
  let done = 0;
  for (const part of find(sentence, word, 0) ? [word] : word.split(" ")) {
    // A particle that ends its clause is the verb's, where an earlier one may be a preposition.
    const found = part && ((done && find(sentence, part, done, "\\s*(\\p{P}|$)")) || find(sentence, part, done));
    if (!found) continue;
    pieces.push(sentence.slice(done, found.index), found[0]);
    done = found.index + found[0].length;
  }
  return [...pieces, sentence.slice(done)];
}
