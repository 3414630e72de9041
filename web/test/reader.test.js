import assert from "node:assert/strict";
import { test } from "node:test";
import { ankiFile } from "../js/anki/notes.js";
import { aroundWord } from "../js/saved/sentence.js";
import { savedWord } from "../js/saved/word.js";
import { decode } from "../js/reader/encoding.js";
import { PAGE_CHARACTERS, paginate, plainBlocks } from "../js/reader/pages.js";

const RUSSIAN = "На столе лежали старые книги.";

function encode(text, encoding) {
  const alphabet = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => alphabet.indexOf(letter));
}

test("legacy encodings are recognised, and called a guess", () => {
  for (const encoding of ["windows-1251", "koi8-r", "ibm866", "iso-8859-5"]) {
    assert.deepEqual(decode(encode(RUSSIAN, encoding)), { text: RUSSIAN, encoding, sure: false });
  }
  assert.equal(decode(encode("Die Bücher sind größer.", "windows-1252")).text, "Die Bücher sind größer.");
});

test("Unicode is recognised with or without a byte-order mark", () => {
  for (const text of [RUSSIAN, `\ufeff${RUSSIAN}`]) {
    for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
      assert.equal(decode(bytes).text, RUSSIAN);
    }
  }
});

test("one bad byte does not turn UTF-8 into a code page", () => {
  assert.equal(decode(Buffer.from(`${RUSSIAN}я`).subarray(0, -1)).text, `${RUSSIAN}\ufffd`);
});

test("wrapped lines are joined, and verse is not", () => {
  const line = "word ".repeat(13).trim();
  assert.deepEqual(plainBlocks(`${line}\r\nend.\r\n\r\nOne\r\nTwo`), [{ text: `${line} end.` }, { text: "One\nTwo" }]);
});

test("pages lose nothing and stay within their size", () => {
  for (const text of [`${RUSSIAN} `.repeat(900), `a${"😀".repeat(9000)}`]) {
    const pages = paginate([{ text }]).map(({ blocks }) => blocks.map((block) => block.text).join(""));
    assert.equal(pages.join(""), text);
    assert.ok(pages.every((page) => page.length <= PAGE_CHARACTERS && page.isWellFormed()));
  }
});

test("an exported field is no formula, markup, comment or sound", () => {
  const saved = {
    word: "=1+1",
    sentence: '"a"\t<i>\n[sound:x]',
    lemma: "-то",
    grammar: "",
    meaning: "по-добре",
    language: "bg",
  };
  assert.deepEqual(ankiFile([saved]).split("\n")[3].split("\t"), [
    "&#61;1&#43;1<br>&#34;a&#34; &#60;i&#62; &#91;sound:x]",
    "&#45;то<br>по-добре",
    "glossator bg",
  ]);
});

test("a note has the headline, the word marked in its sentence, and the meanings", () => {
  const saved = { language: "de", lemma: "Hut", headline: "der Hut, Hüte", word: "Hut", meaning: "hat" };
  assert.equal(
    ankiFile([{ ...saved, sentence: "Ein Hutmacher ohne Hut." }]).split("\n")[3],
    "Hut<br>Ein Hutmacher ohne <b>Hut</b>.\tder Hut, Hüte<br>hat\tglossator de",
  );
});

test("a verb is marked with the particle that ends its clause, and an absent word is not", () => {
  assert.deepEqual(aroundWord("Er fängt an der Uni an.", "fängt ab"), ["Er ", "fängt", " an der Uni an."]);
  assert.deepEqual(aroundWord("Fängt er an der Uni an?", "fängt an"), ["", "Fängt", " er an der Uni ", "an", "?"]);
  assert.deepEqual(aroundWord("Ein- und Ausgang", "Eingang"), ["Ein- und Ausgang"]);
});

test("a typed slip is saved as it should be spelt, and one in a text as it stands there", () => {
  const analysis = { kind: "misspelling", lemma: "Hut", correction: "Hüte" };
  assert.equal(savedWord({ word: "Hüet", sentence: "", language: "de", analysis }).word, "Hüte");
  assert.equal(savedWord({ word: "Hüet", sentence: "Zwei Hüet.", language: "de", analysis }).word, "Hüet");
});
