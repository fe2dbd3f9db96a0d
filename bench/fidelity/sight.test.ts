import { expect, test } from "vitest";
import { differences } from "./sight.js";

const words = "one two three four five six seven eight nine ten".split(" ");
const real = { elements: { "star-rating": 2 }, words, cells: 40 };

test("a sight is like one with nearly the same words and cells", () => {
  expect(differences({ ...real, words: words.slice(1), cells: 32 }, real)).toEqual([]);
});

test("a card, a lost sentence and an empty grid each make a difference", () => {
  expect(differences({ elements: {}, words: words.slice(3), cells: 0 }, real)).toEqual([
    "0 <star-rating> for 2",
    "words missing: one two three; extra: none",
    "0 filled cells for 40",
  ]);
});

test("numbers count unless the demo's data is random", () => {
  const [own, other] = ["12", "34"].map((sum) => ({ ...real, words: ["Total", sum] }));
  expect(differences(own, other)).toEqual(["words missing: 34; extra: 12"]);
  expect(differences(own, other, true)).toEqual([]);
});
