import assert from "node:assert/strict";
import { test } from "node:test";
import { meaningLine, sensesOf } from "../js/card/senses.js";

const WITH = [
  { text: "with", sense: 1, usage: "+ instrumental" },
  { text: "from", sense: 2, usage: "+ genitive" },
  { text: "off", sense: 2, usage: "+ genitive", note: "a surface" },
];

test("translations of one sense stay together, after its number and its usage", () => {
  assert.equal(meaningLine(WITH, 5), "1. + instrumental: with 2. + genitive: from; off [a surface]");
});

test("one sense alone has no number", () => {
  assert.equal(meaningLine(WITH.slice(1), 1), "+ genitive: from");
  assert.equal(meaningLine(undefined, 3), "");
});

test("senses are numbered in the order in which a sentence put them", () => {
  const senses = sensesOf([WITH[1], WITH[2], WITH[0]]);
  assert.deepEqual(
    senses.map(({ number, usage }) => `${number} ${usage}`),
    ["1 + genitive", "2 + instrumental"],
  );
});

test("a note that neighbours share is given once, also when the line is cut", () => {
  const glosses = ["dough", "cash", "bread"].map((text) => ({ text, sense: 1, note: "slang" }));
  assert.equal(meaningLine(glosses, 2), "dough; cash [slang]");
});

test("a guess is marked, and never joins a dictionary's sense of the same number", () => {
  const glosses = [
    { text: "tell", sense: 1 },
    { text: "narrate", sense: 1, guessed: true },
  ];
  assert.equal(meaningLine(glosses, 3), "1. tell 2. guessed: narrate");
});

test("rival guesses are not numbered as senses", () => {
  const glosses = ["paper shelf", "paper rack"].map((text, i) => ({ text, sense: i + 1, guessed: true }));
  assert.equal(meaningLine(glosses, 3), "guessed: paper shelf; paper rack");
});
