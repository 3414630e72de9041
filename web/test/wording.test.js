import assert from "node:assert/strict";
import { test } from "node:test";
import { describe, describeReadings, describeWord } from "../js/card/grammar.js";
import { splitByLikelihood } from "../js/card/likely.js";
import { credit, likelihood, sentence } from "../js/card/wording.js";

const say = (word, analysis) =>
  sentence(word, { grammar: describeReadings(analysis), ...analysis })
    .map((phrase) => phrase.word ?? phrase)
    .join("");

test("a slip names the form that was meant, without the gender that belongs to the noun", () => {
  const features = { Definite: "Def", Gender: "Neut", Number: "Sing" };
  const analysis = { kind: "misspelling", lemma: "правителство", pos: "NOUN", correction: "правителството", features };
  assert.equal(
    say("правитеството", analysis),
    "правитеството is a slip for правителството, the definite singular of правителство.",
  );
  assert.equal(describeWord("NOUN", features), "neuter noun");
});

test("a slip for a lemma stops at the lemma", () => {
  const analysis = { kind: "misspelling", lemma: "книга", correction: "книга", features: { Number: "Sing" } };
  assert.equal(say("кнгиа", analysis), "кнгиа is a slip for книга.");
});

test("readings of one form share their ending", () => {
  const [features, ...otherFeatures] = ["Nom", "Gen", "Acc"].map((Case) => ({ Case, Number: "Plur" }));
  assert.equal(
    say("Häuser", { kind: "inflection", lemma: "Haus", pos: "NOUN", features, otherFeatures }),
    "Häuser is the nominative, genitive or accusative plural of Haus.",
  );
});

test("what is undecided is said, and no reading is implied that is not open", () => {
  const dachte = ["1", "3"].map((Person) => ({ Person, Number: "Sing", Tense: "Past" }));
  const open = (pos, [features, ...otherFeatures]) => describeReadings({ pos, features, otherFeatures });
  assert.equal(open("VERB", dachte), "1st or 3rd person singular past");
  const books = ["Gen Sing", "Acc Plur", "Nom Plur"].map((cell) => cell.split(" "));
  const cells = books.map(([Case, Number]) => ({ Case, Number, Gender: "Fem" }));
  assert.equal(open("NOUN", cells), "genitive singular, or nominative or accusative plural");
  const many = ["Gen Sing Fem", "Acc Sing Masc", "Dat Plur Masc", "Nom Plur Fem"].map((cell) => cell.split(" "));
  const endings = many.map(([Case, Number, Gender]) => ({ Case, Number, Gender, Degree: "Cmp" }));
  assert.equal(open("ADJ", endings), "comparative (one of several)");
});

test("a dictionary's own form needs no sentence, and a pronoun is no form of its treebank's lemma", () => {
  assert.equal(say("книга", { kind: "headword", lemma: "книга", headword: "кни\u0301га" }), "");
  const he = { kind: "inflection", lemma: "аз", headword: "той", grammar: "nominative", formLine: "той: nominative" };
  assert.equal(say("той", he), "той is the nominative.");
});

test("a guess is not stated as a fact, and needs no features", () => {
  assert.equal(
    say("blorgs", { kind: "inflection", lemma: "blorg", guessed: true }),
    "blorgs looks like a form of blorg.",
  );
});

test("a compound names its parts, and a foreign word its language", () => {
  const parts = [{ lemma: "Zeitung" }, { lemma: "Regal" }];
  assert.equal(
    say("Zeitungsregal", { kind: "compound", lemma: "Zeitungsregal", parts }),
    "Zeitungsregal is a compound of Zeitung and Regal.",
  );
  assert.equal(say("the", { kind: "foreign", origin: "en" }), "the is an English word.");
});

test("a derivation names its base", () => {
  const steps = [{ from: "свръхбърз", to: "бърз", rule: "prefix свръх-" }];
  assert.equal(
    say("свръхбърз", { kind: "derivation", lemma: "свръхбърз", steps }),
    "свръхбърз is a word built from бърз.",
  );
});

test("many readings that differ in case alone are said as one", () => {
  const [features, ...otherFeatures] = ["Dat", "Nom", "Gen", "Acc"].map((Case) => ({ Case, Number: "Plur" }));
  assert.equal(
    say("Bürsten", { kind: "inflection", lemma: "Bürste", pos: "NOUN", features, otherFeatures }),
    "Bürsten is the plural (in several cases) of Bürste.",
  );
});

test("tags are said in a grammar's order, and unknown ones as they are", () => {
  assert.equal(
    describe({ Mood: "Ind", Tense: "Pres", Number: "Sing", Person: "3", VerbForm: "Fin" }),
    "third-person singular present",
  );
  assert.equal(describe({ Case: "Nom,Ela", Clusivity: "In" }), "nominative or Case=Ela Clusivity=In");
});

test("likelihood is never rounded to certainty", () => {
  assert.deepEqual([1, 0.5, 0.001].map(likelihood), ["over 99%", "50%", "under 1%"]);
});

test("the best analysis always shows, and a listed reading sooner than a correction", () => {
  const analyses = [
    { kind: "misspelling", confidence: 0.06 },
    { kind: "misspelling", confidence: 0.05 },
    { kind: "inflection", confidence: 0.05 },
  ];
  assert.deepEqual(splitByLikelihood(analyses), { likely: [analyses[0], analyses[2]], unlikely: [analyses[1]] });
});

test("an unlikely correction is only a possibility", () => {
  assert.equal(
    say("cst", { kind: "misspelling", lemma: "cat", correction: "cat", confidence: 0.3 }),
    "cst may be a slip for cat.",
  );
});

test("only a field tells an unexplained word from a notation", () => {
  const steps = [{ from: "12", to: "12", rule: "number" }];
  assert.equal(say("12", { kind: "other", steps }), "12 is a number.");
  assert.match(say("12", { kind: "other", steps, unexplained: true }), /not a word that the dictionaries explain/);
});

test("a derivation's base is not taken from the step that guessed its meaning", () => {
  const steps = [
    { from: "ресинтез", to: "синтез", rule: "prefix ре-" },
    { from: "ресинтез", to: "resynthesis", rule: "spelt like the English word", type: "meaning" },
  ];
  assert.equal(
    say("ресинтез", { kind: "derivation", lemma: "ресинтез", steps }),
    "ресинтез is a word built from синтез.",
  );
});

test("a dictionary is credited for what it says, and not for a guess", () => {
  const titleOf = (id) => ({ core: "Core" })[id];
  const warning = "A guessed meaning is in no dictionary here, and may be wrong.";
  assert.equal(credit([{ source: "core" }, { source: "core" }], titleOf), "Meaning from Core.");
  assert.equal(credit([{ source: "core", guessed: true }], titleOf), `${warning} The guess draws on Core.`);
  assert.equal(credit([{ source: "compounding", guessed: true }], titleOf), warning);
});
