// On a read-only server the class "changes" hides a control, and a note says why it is gone.
import { get } from "./api.js";
import { h } from "./dom.js";

export async function noticeReadOnly() {
  const access = await get("access").catch(() => undefined);
  document.body.classList.toggle("read-only", Boolean(access?.readOnly));
}

/** @param {string} consequence */
export function readOnlyNote(consequence) {
  return h("p", { class: "notice if-read-only" }, `This server is read-only, so ${consequence}.`);
}
