import { h } from "./dom.js";

/**
 * A place that takes one file, dropped or chosen. It takes none while its button is disabled or hidden.
 * @param {HTMLElement} target where a file may be dropped
 * @param {{invitation: string, formats: string, onFile: (file: File) => void, onSeveral: () => void}} setting
 */
export function dropZone(target, { invitation, formats, onFile, onSeveral }) {
  const chooser = h("input", { type: "file", hidden: true });
  const choose = h("button", { type: "button", class: "button primary" }, "Choose a file");
  const zone = h("div", { class: "drop" }, h("p", {}, invitation), choose, chooser, h("small", {}, formats));
  const isClosed = () => choose.disabled || !choose.checkVisibility();

  choose.addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    // Or the same file, once mended, could not be chosen again.
    chooser.value = "";
    if (file) onFile(file);
  });
  target.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = isClosed() ? "none" : "copy";
    zone.classList.toggle("over", !isClosed());
  });
  target.addEventListener("dragleave", () => zone.classList.remove("over"));
  target.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    zone.classList.remove("over");
    if (isClosed()) return;
    zone.scrollIntoView({ block: "nearest" });
    const { files, items } = event.dataTransfer;
    if (files.length > 1 || items[0].webkitGetAsEntry()?.isDirectory) onSeveral();
    else onFile(files[0]);
  });
  return { zone, choose };
}
