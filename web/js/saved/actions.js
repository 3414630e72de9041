// The buttons beside a reading, on a card or in the reader's pop-up.
import { addToAnki, isAnkiInUse } from "../anki/connect.js";
import { fill, h } from "../dom.js";
import { savedWords, saveWord } from "./list.js";
import { isSameEntry, isSameWord, savedWord } from "./word.js";

/** @import {Found, Saved} from "./word.js" */

/**
 * A button that does its work once. It keeps the focus, which a disabled one would lose.
 * @param {string} label
 * @param {() => Promise<string>} work gives the label that it has afterwards
 * @param {HTMLElement} fault shows why it failed
 */
function onceButton(label, work, fault) {
  const button = h("button", { type: "button", class: "button" }, label);
  button.addEventListener("click", async () => {
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    fill(fault);
    try {
      fill(button, await work());
    } catch (error) {
      button.ariaDisabled = null;
      fill(fault, h("p", { class: "problem", role: "alert" }, /** @type {Error} */ (error).message));
    }
  });
  return button;
}

/**
 * @param {() => Promise<Saved> | Saved} saved
 * @param {HTMLElement} fault
 */
export function ankiButton(saved, fault) {
  const add = async () => ((await addToAnki(await saved())) ? "Added to Anki" : "Already in Anki");
  const button = onceButton("Add to Anki", add, fault);
  button.classList.add("to-anki");
  return button;
}

/** @param {Found} found */
export function wordActions(found) {
  const met = savedWord(found);
  const fault = h("div");
  // Without a sentence, a second copy would add nothing.
  const kept = () => savedWords().find((other) => (met.sentence ? isSameWord : isSameEntry)(other, met));
  const isFamiliar = savedWords().some((other) => isSameEntry(other, met));
  const keep = async () => {
    if (!kept()) await saveWord(met);
    return "Saved";
  };
  const save = onceButton(kept() ? "Saved" : isFamiliar ? "Saved before · add sentence" : "Save", keep, fault);
  save.classList.add("save");
  if (kept()) save.ariaDisabled = "true";
  const saveFirst = async () => {
    fill(save, await keep());
    save.ariaDisabled = "true";
    return kept() ?? met;
  };
  return h("div", { class: "word-actions" }, save, isAnkiInUse() && ankiButton(saveFirst, fault), fault);
}
