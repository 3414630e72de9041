// What stands above an entry's senses, in the page and in the pop-up: the headline, and how the word is said.
import { h } from "../dom.js";

/** @import {Analysis} from "../types.js" */

/**
 * The headline, in which the word that the entry is about stands out.
 * @param {Analysis} analysis
 * @param {string} word what was looked up
 */
export function headlineOf(analysis, word) {
  const { lemma, headline = lemma || word, headword = headline, headwordStart = 0 } = analysis;
  return [headline.slice(0, headwordStart), h("b", {}, headword), headline.slice(headwordStart + headword.length)];
}

/**
 * The browser's best voice for a language. One on this machine comes first, since another sends the word away.
 * @param {string} lang
 */
function voiceFor(lang) {
  const base = (/** @type {string} */ code) => code.split(/[-_]/)[0];
  const voices = speechSynthesis.getVoices().filter((voice) => base(voice.lang) === base(lang));
  return voices.find((voice) => voice.localService) ?? voices[0];
}

/**
 * A button that says the word. It is hidden unless there is a voice, of which a browser may learn only later.
 * @param {string} word
 * @param {string} lang
 */
function speaker(word, lang) {
  if (!globalThis.speechSynthesis) return undefined;
  const button = h("button", { type: "button", class: "speak", "aria-label": `Listen to ${word}` }, "Listen");
  const update = () => (button.hidden = !voiceFor(lang));
  if (update() && !speechSynthesis.getVoices().length) {
    speechSynthesis.addEventListener("voiceschanged", update, { once: true });
  }
  button.onclick = () => {
    speechSynthesis.cancel();
    speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(word), { lang, voice: voiceFor(lang) }));
  };
  return button;
}

/**
 * What follows the headline: the transcription, the word's class, and the button that says it.
 * @param {Analysis} analysis
 * @param {string} lang
 */
export function besideHeadline({ kind, ipa, wordClass, headword, origin }, lang) {
  return [
    ipa && h("small", { class: "ipa" }, ipa.text),
    wordClass && h("small", { class: "word-class" }, wordClass),
    // Some voices spell a word out when it has a stress mark.
    kind !== "other" && headword && speaker(headword.replaceAll("\u0301", ""), origin ?? lang),
  ];
}
