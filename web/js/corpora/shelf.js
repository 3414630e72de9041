// A language's corpora: the list, adding and removing.
import { confirmRemoval } from "../confirm.js";
import { fill, h } from "../dom.js";
import { dropZone } from "../drop.js";
import { jobStatus } from "../jobs.js";
import { languageName } from "../languages.js";
import { readOnlyNote } from "../read-only.js";
import { address, navigate } from "../router.js";
import { counted } from "../summary.js";
import { getPrivate, upload, write } from "../write.js";
import { languageFor } from "./language.js";

/** @typedef {{name: string, sentences: number, tokens: number}} Corpus */

const ENCODINGS = ["UTF-8", "UTF-16LE", "windows-1251", "KOI8-R", "windows-1252"];
const ON_REPLACING = "The new file has the same name, and takes its place once it has been read without a fault.";
const ON_REMOVAL = "Glossator deletes its copy and its index. Your own file stays as it is.";

/**
 * @param {HTMLElement} target where a file may be dropped
 * @param {() => void} onChanged
 */
export function corpusShelf(target, onChanged) {
  const status = jobStatus();
  const heading = h("h2");
  const list = h("ul");
  const encoding = h("input", { name: "encoding", list: "encodings", placeholder: "Detected", autocomplete: "off" });
  const choices = h(
    "datalist",
    { id: "encodings" },
    ENCODINGS.map((value) => h("option", { value })),
  );
  const again = h("button", { class: "button", hidden: true }, "Add again");
  const { zone, choose } = dropZone(target, {
    invitation: "Drag a text here",
    formats: "Plain text is tagged as it is added. CoNLL-U and TCF keep their own tags and lemmas.",
    onFile: add,
    onSeveral: () => status.failed("Give one file at a time: each becomes a corpus."),
  });
  const form = h(
    "form",
    { class: "changes", "aria-label": "Add a corpus" },
    zone,
    status.element,
    h("div", { class: "actions" }, h("label", { class: "control" }, "Encoding", encoding, choices), again),
  );
  const element = h(
    "section",
    { id: "shelf", hidden: true },
    heading,
    list,
    readOnlyNote("corpora cannot be added or removed here"),
    form,
  );
  let lang = "";
  /** @type {File | undefined} The last file, until it is in. */
  let pending;

  /**
   * @param {() => Promise<{job: string}>} start
   * @param {string} outcome
   */
  async function run(start, outcome) {
    choose.disabled = again.hidden = true;
    try {
      await status.follow(await start());
      status.done(h("p", { class: "done" }, outcome));
      onChanged();
      return true;
    } catch (error) {
      status.failed(error);
      return false;
    } finally {
      choose.disabled = false;
    }
  }

  /** @param {File} file */
  async function add(file) {
    if (choose.disabled || !lang) return;
    const language = await languageFor(file, lang);
    if (!language) return;
    /** @type {{corpora?: Corpus[]}} */
    const { corpora = [] } = await getPrivate("corpora", { lang: language }).catch(() => ({}));
    const taken = corpora.some(({ name }) => name === file.name.normalize());
    if (taken && !(await confirmRemoval(`the earlier ${file.name}`, ON_REPLACING))) return;
    pending = file;
    const parameters = { lang: language, name: file.name, encoding: encoding.value.trim() };
    const sending = (/** @type {number} */ share) => status.working(`Sending ${file.name}`, share);
    sending(0);
    const outcome = `Added ${file.name} to the ${languageName(language)} corpora.`;
    again.hidden = await run(() => upload("corpora", parameters, file, sending), outcome);
    if (!again.hidden) return;
    pending = undefined;
    encoding.value = "";
    if (language !== lang) navigate(address({ view: "corpora", lang: language }));
  }

  /** @param {Corpus} corpus */
  function renderRow({ name, sentences, tokens }) {
    const parameters = { lang, name };
    const remove = h("button", { class: "button changes", "aria-label": `Remove ${name}` }, "Remove");
    remove.addEventListener("click", async () => {
      if (choose.disabled || !(await confirmRemoval(name, ON_REMOVAL))) return;
      status.working(`Removing ${name}`);
      await run(() => write("DELETE", "corpora", parameters), `${name} is removed.`);
      choose.focus({ preventScroll: true });
    });
    const size = `${counted(tokens, "token")}, ${counted(sentences, "sentence")}`;
    return h("li", {}, h("p", {}, h("b", {}, name), " ", h("span", { class: "size" }, size)), remove);
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (pending) add(pending);
  });

  return {
    element,
    /**
     * @param {string} language
     * @param {Corpus[]} corpora
     */
    show(language, corpora) {
      lang = language;
      element.hidden = false;
      fill(heading, corpora.length ? `Your ${languageName(lang)} corpora` : `No ${languageName(lang)} corpus yet`);
      fill(list, corpora.map(renderRow));
    },
  };
}
