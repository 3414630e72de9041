// One analysis as a card. It knows nothing of the page around it: links and titles come from its caller.
import { fold, h } from "../dom.js";
import { renderArticles } from "./article.js";
import { renderParadigm } from "./forms.js";
import { besideHeadline, headlineOf } from "./head.js";
import { meaningLine, renderSenses, sensesOf } from "./senses.js";
import { tellingSteps } from "./steps.js";
import { credit, kindLabel, likelihood, nameOfLanguage, sentence } from "./wording.js";

/** @import {Analysis, Gloss, Part, Stem, Step} from "../types.js" */

/**
 * @typedef {object} Setting
 * @property {string} word what was looked up
 * @property {string} lang its language
 * @property {(word: string) => string} href the address at which another word is looked up
 * @property {(lang: string, word: string) => string | undefined} [hrefIn] the same in another language, if it is here
 * @property {(lemma: string, pos?: string) => string} [adopt] the address at which a guessed word is made one's own
 * @property {(id: string) => string | undefined} sourceTitle
 * @property {(lemma: string) => Node} [examples] the word in the reader’s own texts
 * @property {Node} [actions] buttons that keep the word
 * @property {boolean} [expanded] whether the table of forms starts open
 * @property {boolean} [ranked] whether there are other analyses, so that this one's likelihood matters
 */

/** A longer first gloss is a definition, which is too much for large type. */
const SHORT_GLOSS = 40;
const LEADING_SENSES = 5;
const GLOSSES_OF_A_PART = 2;
const NEED_NO_MEANING = ["name", "foreign", "other"];

/** @param {Gloss[]} glosses */
function renderMeaning(glosses) {
  const senses = sensesOf(glosses);
  // A fold takes the room of one sense, so it never hides just one.
  const leading = senses.length > LEADING_SENSES + 1 ? LEADING_SENSES : senses.length;
  const rest = senses.slice(leading);
  return h(
    "div",
    { class: glosses[0].text.length > SHORT_GLOSS ? "meaning" : "meaning brief" },
    renderSenses(senses.slice(0, leading)),
    rest.length > 0 && fold("more", `${rest.length} more`, false, () => [renderSenses(rest)]),
  );
}

/**
 * @param {Part[]} parts
 * @param {Setting} setting
 * @returns {HTMLElement}
 */
function renderParts(parts, setting) {
  const items = parts.map(({ lemma, link, glosses = [], parts: inner = [] }) =>
    h(
      "li",
      {},
      h(
        "div",
        { class: "part" },
        h(
          "a",
          { href: setting.href(lemma) },
          h("b", { lang: setting.lang }, lemma),
          h("span", {}, meaningLine(glosses, GLOSSES_OF_A_PART)),
        ),
        inner.length > 0 && renderParts(inner, setting),
      ),
      link && h("span", { class: "link", title: "Linking letters", lang: setting.lang }, link),
    ),
  );
  return h("ul", { class: "parts", "aria-label": "Parts" }, items);
}

/**
 * A compound's literal reading, and the words of other languages that are built the same way.
 * @param {Analysis} analysis
 * @param {Setting} setting
 */
function renderEvidence({ literal, evidence = [] }, setting) {
  const witnesses = evidence.flatMap(({ language: lang, word }, i) => {
    const href = setting.hrefIn?.(lang, word);
    return [`${i ? "," : "as in"} ${nameOfLanguage(lang)} `, h(href ? "a" : "i", { lang, href }, word)];
  });
  if (!literal && !witnesses.length) return undefined;
  return h(
    "p",
    { class: "sentence evidence" },
    literal && `Literally “${literal}”${witnesses.length ? ", " : ""}`,
    witnesses,
    ".",
  );
}

/**
 * The words of the reader’s corpus that share the word's stem.
 * @param {Stem} stem
 * @param {Setting} setting
 */
function renderRelatives({ text, words }, { lang, href }) {
  const links = words.flatMap(({ word, count }, i) => [
    i > 0 && ", ",
    h("a", { lang, dir: "auto", href: href(word), title: `${count} in the corpus` }, word),
  ]);
  const stem = h("b", { lang, dir: "auto" }, text);
  return words.length > 0 && h("p", { class: "sentence relatives" }, "Seen with the stem ", stem, ": ", links, ".");
}

/**
 * @param {Step[]} steps
 * @param {string} lang
 */
function renderSteps(steps, lang) {
  const items = steps.map(({ from, to, rule }) =>
    h(
      "li",
      {},
      // Isolated, or two right-to-left words would swap sides of the arrow.
      h(
        "span",
        { class: "change", lang },
        h("bdi", {}, from),
        from !== to && [h("span", { class: "arrow" }, " → "), h("bdi", {}, to)],
      ),
      h("span", { class: "rule" }, rule),
    ),
  );
  return h("ol", { class: "steps", "aria-label": "Steps" }, items);
}

/**
 * @param {Analysis} analysis
 * @param {Setting} setting
 */
function renderHeading(analysis, { word, lang, ranked }) {
  const { kind, guessed, confidence } = analysis;
  const label = kindLabel(analysis);
  return h(
    "header",
    {},
    h("h2", { lang }, headlineOf(analysis, word)),
    besideHeadline(analysis, lang),
    h(
      "span",
      { class: "tags" },
      label && h("span", { class: "tag", "data-kind": kind }, label),
      guessed && h("span", { class: "tag", title: "No dictionary lists this form" }, "Guessed"),
      ranked &&
        confidence !== undefined &&
        h("span", { class: "likelihood", title: "How likely this reading is" }, likelihood(confidence)),
    ),
  );
}

/**
 * @param {Analysis} analysis
 * @param {Setting} setting
 */
export function renderCard(analysis, setting) {
  const { word, lang } = setting;
  const { glosses = [], parts = [], forms = [], ipa, etymology } = analysis;
  const explanation = sentence(word, analysis).map((phrase) => {
    if (typeof phrase === "string") return phrase;
    return phrase.word === word
      ? h("b", { lang }, (word === analysis.form && analysis.stressedForm) || word)
      : h("a", { lang, href: setting.href(phrase.word) }, phrase.word);
  });
  const credits = credit(glosses, setting.sourceTitle, { IPA: ipa, Etymology: etymology });
  const steps = tellingSteps(analysis);
  const { origin } = analysis;
  const abroad = analysis.kind === "foreign" && origin && setting.hrefIn?.(origin, word);
  const adoption = analysis.guessed && analysis.lemma && setting.adopt?.(analysis.lemma, analysis.pos);
  return h(
    "article",
    { class: "card" },
    renderHeading(analysis, setting),
    glosses.length > 0
      ? renderMeaning(glosses)
      : !parts.length &&
          !NEED_NO_MEANING.includes(analysis.kind) &&
          h("p", { class: "no-meaning" }, "No dictionary here gives its meaning."),
    explanation.length > 0 && h("p", { class: "sentence" }, explanation),
    setting.actions,
    renderEvidence(analysis, setting),
    analysis.stem && renderRelatives(analysis.stem, setting),
    parts.length > 0 && renderParts(parts, setting),
    steps.length > 0 && renderSteps(steps, lang),
    etymology && h("p", { class: "etymology" }, h("b", {}, "Etymology "), etymology.text),
    analysis.lemma && setting.examples?.(analysis.lemma),
    renderArticles(analysis.articles ?? [], (id) => setting.sourceTitle(id) ?? id),
    forms.length > 1 && fold("forms", "Forms", setting.expanded ?? false, () => renderParadigm(analysis, lang)),
    abroad && h("a", { class: "button", href: abroad }, `Look it up in ${nameOfLanguage(origin)}`),
    adoption && !abroad && h("a", { class: "button changes", href: adoption }, "Add to the dictionary"),
    credits && h("p", { class: "credit" }, credits),
  );
}
