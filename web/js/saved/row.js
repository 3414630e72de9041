// One saved word in the list.
import { describeWord } from "../card/grammar.js";
import { errorNotice, fill, h } from "../dom.js";
import { address } from "../router.js";
import { ankiButton } from "./actions.js";
import { changeWord, isChangeable } from "./list.js";
import { aroundWord } from "./sentence.js";

/** @import {Saved} from "./word.js" */

/**
 * @param {Saved} saved
 * @param {() => void} onClosed
 */
function meaningEditor(saved, onClosed) {
  const text = h("textarea", { rows: 2, maxlength: 5000 }, saved.meaning);
  const cancel = h("button", { type: "button", class: "button" }, "Cancel");
  const fault = h("div");
  const form = h(
    "form",
    {},
    h("label", { class: "control" }, "Meaning", text),
    h("div", { class: "actions" }, h("button", { class: "button" }, "Save"), cancel),
    fault,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    changeWord({ ...saved, meaning: text.value }).then(onClosed, (error) => fill(fault, errorNotice(error)));
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Escape") onClosed();
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  });
  cancel.addEventListener("click", onClosed);
  return { form, text };
}

/**
 * @param {Saved} first
 * @param {(saved: Saved) => void} onRemove
 */
export function savedRow(first, onRemove) {
  const { language: lang, lemma, headline, pos, word, sentence } = first;
  let saved = first;
  const meaning = h("p", { class: "saved-meaning" });
  const fault = h("div", { class: "saved-fault" });
  const edit = h("button", { class: "button edit", "aria-label": `Edit the meaning of ${lemma}` }, "Edit");
  const remove = h("button", { class: "button remove", "aria-label": `Remove ${lemma}` }, "Remove");
  const context = aroundWord(sentence, word).map((piece, i) => (i % 2 ? h("mark", {}, piece) : piece));
  edit.addEventListener("click", () => {
    const { form, text } = meaningEditor(saved, () => {
      form.replaceWith(meaning);
      edit.disabled = false;
      edit.focus();
    });
    meaning.replaceWith(form);
    edit.disabled = true;
    text.select();
    text.focus();
  });
  remove.addEventListener("click", () => onRemove(saved));
  return {
    element: h(
      "li",
      {},
      h(
        "div",
        { class: "saved-entry" },
        h(
          "a",
          { class: "headline", lang, href: address({ in: lang, q: pos === "PRON" ? word : lemma }) },
          headline || lemma,
        ),
        h("span", { class: "size" }, describeWord(pos, {})),
        meaning,
        sentence && h("p", { class: "context", lang }, context),
      ),
      h(
        "div",
        { class: "actions" },
        ankiButton(() => saved, fault),
        edit,
        remove,
      ),
      fault,
    ),
    /** @param {Saved} latest the same word, perhaps with another meaning */
    update(latest) {
      saved = latest;
      fill(meaning, saved.meaning);
      edit.hidden = remove.hidden = !isChangeable(saved);
    },
  };
}
