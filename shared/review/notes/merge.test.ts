import { expect, test } from "vitest";
import { noteWith } from "../../testing/note";
import { edited } from "./edit";
import { mergeNotes } from "./merge";
import { revised, type Note } from "./note";
import { emptyReview } from "./review";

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
  const first = mergeNotes(reviewOf(...ours), { notes: [theirs] });
  expect(first.review.notes.map(({ text }) => text)).toEqual(texts);
  expect(first.summary).toContain(summary);
  expect(mergeNotes(first.review, { notes: [theirs] }).review).toEqual(first.review);
});

test("a note resolved there is resolved here", () => {
  const { review } = mergeNotes(reviewOf(SENT), { notes: [revised(SENT, { resolved: true }, 5)] });
  expect(review.notes).toMatchObject([{ resolved: true, imported: false }]);
});

test("a deleted note comes back only if it was edited since", () => {
  const review = edited(reviewOf(SENT), { kind: "delete", id: SENT.id });
  expect(mergeNotes(review, { notes: [SENT] }).review.notes).toEqual([]);
  expect(mergeNotes(review, { notes: [said("Theirs", 2)] }).review.notes).toMatchObject([
    { text: "Theirs" },
  ]);
});

test("an edit that began before another tab's overwrites nothing", () => {
  const review = edited(reviewOf(said("Other tab", 2)), { kind: "put", note: said("This tab", 3) });
  expect(review.notes).toMatchObject([
    { text: "Other tab" },
    { text: "This tab", imported: false },
  ]);
});

test("a note's answers go with it, and ticks are imported once", () => {
  const answer = noteWith({ id: "b", answers: SENT.id });
  const sent = { notes: [SENT, answer], ticks: [{ demoId: "a", fingerprint: "1", author: "Ann" }] };
  const { review, summary } = mergeNotes(emptyReview(), sent);
  expect(summary).toBe("Imported 2 new notes, 1 tick.");
  expect(mergeNotes(edited(review, { kind: "delete", id: SENT.id }), sent).review).toMatchObject({
    notes: [],
    ticks: sent.ticks,
  });
});
