import { expect, test } from "vitest";
import { noteWith } from "../../testing/note";
import { mergeNotes } from "./merge";
import { revised, type Note } from "./note";
import { edited, emptyReview } from "./review";

const SENT = noteWith();
const reviewOf = (...notes: Note[]) => ({ ...emptyReview(), notes });
const said = (text: string, time: number) => revised(SENT, { text }, time);

test.each<[string, Note[], Note, string[], string]>([
  ["a new note", [], SENT, ["First"], "1 new note"],
  ["one that came back as it went", [SENT], SENT, ["First"], "1 already here"],
  ["one edited there", [SENT], said("Theirs", 2), ["Theirs"], "1 updated"],
  ["one edited there by a slow clock", [SENT], said("Theirs", 0), ["Theirs"], "1 updated"],
  ["one edited here", [said("Ours", 2)], SENT, ["Ours"], "1 already here"],
  [
    "one edited on both sides",
    [said("Ours", 2)],
    said("Theirs", 3),
    ["Ours", "Theirs"],
    "kept twice",
  ],
])("%s is merged once", (_, ours, theirs, texts, summary) => {
  const first = mergeNotes(reviewOf(...ours), [theirs]);
  expect(first.review.notes.map(({ text }) => text)).toEqual(texts);
  expect(first.summary).toContain(summary);
  expect(mergeNotes(first.review, [theirs]).review).toEqual(first.review);
});

test("a note resolved there is resolved here", () => {
  const { review } = mergeNotes(reviewOf(SENT), [revised(SENT, { resolved: true }, 5)]);
  expect(review.notes).toMatchObject([{ resolved: true, imported: false }]);
});

test("a deleted note comes back only if it was edited since", () => {
  const review = edited(reviewOf(SENT), { kind: "delete", id: SENT.id });
  expect(mergeNotes(review, [SENT]).review.notes).toEqual([]);
  expect(mergeNotes(review, [said("Theirs", 2)]).review.notes).toMatchObject([{ text: "Theirs" }]);
});
