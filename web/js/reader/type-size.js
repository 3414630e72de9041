import { h } from "../dom.js";
import { recall, remember } from "../settings.js";

const KEY = "glossator.reader.size.v1";
const SCALES = [0.8, 0.9, 1, 1.12, 1.25, 1.4, 1.6, 1.85];

/**
 * Two buttons that set the size of an element's type.
 * @param {HTMLElement} text
 * @param {() => void} onChanged
 */
export function typeSize(text, onChanged) {
  const smaller = h(
    "button",
    { type: "button", class: "button", id: "smaller", "aria-label": "A−, smaller type" },
    "A−",
  );
  const larger = h("button", { type: "button", class: "button", id: "larger", "aria-label": "A+, larger type" }, "A+");
  let scale = SCALES.includes(recall(KEY)) ? recall(KEY) : 1;

  function apply() {
    text.style.setProperty("--scale", String(scale));
    smaller.ariaDisabled = String(scale === SCALES[0]);
    larger.ariaDisabled = String(scale === SCALES.at(-1));
  }

  /** @param {1 | -1} step */
  function change(step) {
    scale = SCALES[SCALES.indexOf(scale) + step] ?? scale;
    remember(KEY, scale);
    apply();
    onChanged();
  }

  smaller.addEventListener("click", () => change(-1));
  larger.addEventListener("click", () => change(1));
  apply();
  return [smaller, larger];
}
