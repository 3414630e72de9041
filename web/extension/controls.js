// The controls that the toolbar's menu and the settings both have.
import { h } from "../js/dom.js";
import { loadSettings, saveSettings } from "./settings.js";

const KEYS = { "": "Just point at a word", Shift: "Hold Shift", Alt: "Hold Alt", Control: "Hold Ctrl" };

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {string} id
 * @param {string} label
 * @param {boolean} checked
 * @param {(on: boolean) => unknown} onChange
 */
export function checkbox(id, label, checked, onChange) {
  const input = h("input", { type: "checkbox", id, checked });
  input.addEventListener("change", () => onChange(input.checked));
  return h("label", { class: "choice" }, input, label);
}

/**
 * Replaces the controls in an element, and leaves the keyboard on the one that had it.
 * @param {HTMLElement} element
 * @param {Node[]} controls
 */
export function redraw(element, controls) {
  const focused = element.contains(document.activeElement) && document.activeElement?.id;
  element.replaceChildren(...controls);
  if (focused) document.getElementById(focused)?.focus();
}

export async function holdControl() {
  const { hold } = await loadSettings();
  const options = Object.entries(KEYS).map(([value, text]) => h("option", { value, selected: value === hold }, text));
  const select = h("select", { id: "hold" }, options);
  select.addEventListener("change", () => saveSettings({ hold: select.value }));
  return h("label", { class: "control" }, "To open the pop-up", select);
}
