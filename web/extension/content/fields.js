// The text of inputs and text areas, which no range reaches: an invisible copy stands in for it.
import { ancestorsOf } from "../../js/popup/text.js";
import { createOverlay } from "./overlay.js";

const TYPES = ["text", "search", "textarea", "submit", "button"];
/** A password that a page reveals becomes a text, and keeps only this hint. */
const SECRET = /password|one-time-code|cc-/;
const COPIED = `direction font-family font-feature-settings font-kerning font-size font-stretch font-style font-variant
  font-weight letter-spacing line-height overflow-wrap padding-bottom padding-left padding-right padding-top tab-size
  text-align text-indent text-transform white-space word-break word-spacing`.split(/\s+/);

/** @type {ReturnType<typeof createOverlay> | undefined} */
let overlay;

/**
 * @param {Element | null | undefined} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
export function isReadableField(element) {
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return isField && TYPES.includes(element.type) && !SECRET.test(element.getAttribute("autocomplete") ?? "");
}

/**
 * The field's text, or its placeholder, laid out as the field has it.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 */
export function copyOfField(field) {
  const style = getComputedStyle(field);
  const { x, y } = field.getBoundingClientRect();
  const { clientLeft, clientTop, clientWidth, clientHeight, scrollLeft, scrollTop } = field;
  const area = new DOMRect(x + clientLeft - scrollLeft, y + clientTop - scrollTop, clientWidth, clientHeight);
  const copied = COPIED.map((name) => `${name}:${style.getPropertyValue(name)}`).join(";");
  const inner = clientHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
  const oneLine = field instanceof HTMLInputElement ? `white-space:pre;line-height:${inner}px` : "";
  const text = new Text(field.value || field.placeholder);
  overlay ??= createOverlay();
  overlay.remove();
  overlay.box.lang = [field, ...ancestorsOf(field)].find((element) => element.lang)?.lang ?? "";
  overlay.box.replaceChildren(text);
  overlay.show(field, area, `opacity:0;${copied};${oneLine}`);
  return text;
}

export function dropCopyOfField() {
  overlay?.remove();
}
