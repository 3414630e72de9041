import { request } from "../api.js";
import { askChoice } from "../confirm.js";
import { languageName } from "../languages.js";
import { decode } from "../reader/encoding.js";

const SAMPLE_BYTES = 16_000;
/** Fewer words prove too little to doubt the reader's choice. */
const FEWEST_WORDS = 10;

/**
 * The words of plain text, CoNLL-U or TCF, whose markup would pass for English.
 * @param {string} text
 */
function withoutMarkup(text) {
  const forms = [...text.matchAll(/^\d+\t([^\t\n]*)\t/gm)].map((row) => row[1]);
  return forms.length ? forms.join(" ") : text.replace(/<[^<>]*>/g, " ");
}

/**
 * The language to file a text under: the chosen one, unless the text looks like another and the reader agrees.
 * @param {File} file
 * @param {string} chosen
 * @returns {Promise<string>} empty, if the reader cancels
 */
export async function languageFor(file, chosen) {
  const detect = async () => {
    const body = withoutMarkup(decode(new Uint8Array(await file.slice(0, SAMPLE_BYTES).arrayBuffer())).text);
    const { language, words } = await request("text", { brief: "true" }, { method: "POST", body });
    return words.length < FEWEST_WORDS ? chosen : language;
  };
  // What is wrong with the file is for the upload to say.
  const found = await detect().catch(() => chosen);
  if (found === chosen) return chosen;
  return askChoice(`${file.name} looks like ${languageName(found)}`, "Which language’s texts should it join?", [
    { value: found, label: languageName(found) },
    { value: chosen, label: languageName(chosen) },
  ]);
}
