// A text that is typed, pasted or dropped.
import { errorNotice, fill, h } from "../dom.js";
import { dropZone } from "../drop.js";
import { decode, ENCODINGS } from "../reader/encoding.js";

export const MOST_BYTES = 4_000_000;
export const TOO_LONG = "The texts may have 4 MB together. The command “glossator expand” takes longer ones.";

/** A text may be in any script, and these are chosen by the reader, never guessed. */
const FURTHER_ENCODINGS = [
  ...["iso-8859-2", "windows-1253", "windows-1254", "windows-1255", "windows-1256", "windows-1257", "windows-1258"],
  ...["windows-874", "gb18030", "big5", "shift_jis", "euc-jp", "euc-kr"],
];

/**
 * @param {File} file
 * @returns {Promise<Uint8Array>}
 */
async function bytesOfText(file) {
  // UTF-16 may take twice the bytes that are sent.
  if (file.size > 2 * MOST_BYTES) throw new Error(TOO_LONG);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { text } = decode(bytes);
  if (text.includes("\0") || text.startsWith("%PDF-")) {
    throw new Error(`“${file.name}” is not plain text. Save it as a .txt file first.`);
  }
  if (!text.trim()) throw new Error(`“${file.name}” is empty.`);
  return bytes;
}

/**
 * A file is opened into the box, where a wrong guess at its encoding shows and can be put right.
 * @param {{id: string, label: string, invitation: string}} setting
 */
export function textInput({ id, label, invitation }) {
  const box = h("textarea", { id, rows: 5, dir: "auto", spellcheck: "false" });
  const encodings = h(
    "select",
    {},
    [...ENCODINGS, ...FURTHER_ENCODINGS].map((name) => h("option", {}, name)),
  );
  const doubt = h("label", { class: "control encoding", hidden: true }, "Encoding (a guess)", encodings);
  const fault = h("div");
  const element = h("div", { class: "text-input", "data-for": id });
  const fail = (/** @type {unknown} */ error) => fill(fault, errorNotice(error));
  /** @type {Uint8Array} */
  let bytes = new Uint8Array();

  /** @param {string} [chosen] */
  function read(chosen) {
    const decoded = decode(bytes, { chosen });
    box.value = decoded.text;
    encodings.value = decoded.encoding;
    doubt.hidden = decoded.sure;
    fill(fault);
  }

  const { zone, choose } = dropZone(element, {
    invitation,
    formats: "Plain text, in any script",
    onFile: (file) =>
      bytesOfText(file).then((content) => {
        bytes = content;
        read();
      }, fail),
    onSeveral: () => fail("Drop one file of text."),
  });
  choose.classList.remove("primary");
  encodings.addEventListener("change", () => read(encodings.value));
  box.addEventListener("input", () => {
    // Reading the file again would undo what was typed.
    doubt.hidden = true;
    fill(fault);
  });
  fill(element, zone, h("label", { class: "control" }, label, box), doubt, fault);
  return { element, box };
}
