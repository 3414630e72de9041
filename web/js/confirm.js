import { h } from "./dom.js";

/**
 * @param {string} question
 * @param {string} consequence
 * @param {{value: string, label: string, autofocus?: boolean}[]} choices the first is the main one
 * @returns {Promise<string>} empty, if the reader chose none
 */
export function askChoice(question, consequence, choices) {
  const buttons = choices.map(({ value, label, autofocus }, i) =>
    h("button", { class: i ? "button" : "button primary", value, autofocus }, label),
  );
  const dialog = h(
    "dialog",
    { "aria-label": question },
    h(
      "form",
      { method: "dialog" },
      h("h2", {}, question),
      h("p", {}, consequence),
      h("div", { class: "actions" }, buttons),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
}

/**
 * @param {string} title
 * @param {string} consequence
 */
export async function confirmRemoval(title, consequence) {
  const choices = [
    { value: "remove", label: "Remove" },
    { value: "keep", label: "Keep it", autofocus: true },
  ];
  return (await askChoice(`Remove ${title}?`, consequence, choices)) === "remove";
}
