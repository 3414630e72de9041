// Takes a file, dropped or chosen, through its upload and its indexing.
import { fold, h } from "../dom.js";
import { dropZone } from "../drop.js";
import { JobError, jobStatus } from "../jobs.js";
import { languageName } from "../languages.js";
import { upload } from "../write.js";
import { importOptions } from "./options.js";

/** @typedef {{place: string, cause: string}} Skip */
/**
 * @typedef {{language: string, format: string, entries: number, skipped?: number, skips?: Skip[],
 *   samples?: string[], warnings?: string[]}} Imported
 */

const ONE_FILE = "Give one file at a time. Pack a folder, or a dictionary of several files, into a zip first.";

/**
 * @param {number} number
 * @returns {string}
 */
export function countEntries(number) {
  return `${number.toLocaleString("en")} ${number === 1 ? "entry" : "entries"}`;
}

/**
 * @param {File} file
 * @param {Imported} imported
 */
function renderOutcome(file, { language, format, entries, skipped = 0, skips = [], samples = [], warnings = [] }) {
  const understood = samples.map((sample) => h("li", {}, sample));
  const lines = skips.map(({ place, cause }) => h("li", {}, `${place}: ${cause}`));
  if (skipped > skips.length) lines.push(h("li", {}, `and ${(skipped - skips.length).toLocaleString("en")} more`));
  return [
    h(
      "p",
      { class: "done" },
      `Imported ${countEntries(entries)} from ${file.name} (${format}) into ${languageName(language)}.`,
    ),
    ...warnings.map((warning) => h("p", { class: "warning" }, `Warning: ${warning}.`)),
    samples.length > 0 &&
      fold("samples", "Entries as they were read", true, () => [h("ul", { tabindex: 0 }, understood)]),
    skipped > 0 && fold("skipped", `${countEntries(skipped)} skipped`, true, () => [h("ul", { tabindex: 0 }, lines)]),
  ];
}

/**
 * @param {HTMLElement} target where a file may be dropped
 * @param {() => Promise<void>} onChanged
 */
export function importPanel(target, onChanged) {
  const status = jobStatus();
  const options = importOptions();
  const again = h("button", { class: "button primary again", hidden: true }, "Import again");
  const { zone, choose } = dropZone(target, {
    invitation: "Drag a dictionary here",
    formats: "StarDict, Lingvo DSL, Yomitan, MDict, Anki, a spreadsheet’s CSV and more. Zip several files together.",
    onFile: send,
    onSeveral: () => status.failed(ONE_FILE),
  });
  const form = h(
    "form",
    { id: "import", class: "changes", "aria-label": "Import" },
    zone,
    status.element,
    options.element,
    again,
  );
  /** @type {File | undefined} The last file, until it is in. */
  let pending;

  /** @param {File} file */
  async function send(file) {
    if (choose.disabled) return;
    if (pending && pending !== file) options.reset();
    pending = file;
    choose.disabled = again.hidden = true;
    const sending = (/** @type {number} */ share) => status.working(`Sending ${file.name}`, share);
    try {
      sending(0);
      const result = await status.follow(
        await upload("sources", { name: file.name, ...options.values() }, file, sending),
      );
      await onChanged();
      status.done(...renderOutcome(file, result));
      options.reset();
      pending = undefined;
    } catch (error) {
      status.failed(error);
      options.askFor(error instanceof JobError ? error.option : undefined);
      again.hidden = false;
    } finally {
      choose.disabled = false;
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (pending) send(pending);
  });
  return form;
}
