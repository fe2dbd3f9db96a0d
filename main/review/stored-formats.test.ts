// The files in testing/ are what users have on disk. They never change: a new format gets a new file.
import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readNotesFile } from "../../shared/review/notes/notes-file";
import { edited } from "../../shared/review/notes/edit";
import { emptyReview } from "../../shared/review/notes/review";
import { writeFiles } from "../git/testing/test-repository";
import { MergeBaseSchema, readRecord } from "../repositories/clone-records";
import { temporaryHome } from "../storage/testing/temporary-home";
import { ReviewStore } from "./review-store";

const fixture = (name: string, version = 1) =>
  fileURLToPath(new URL(`testing/${name}-version-${version}.json`, import.meta.url));
const REVIEW = fs.readFileSync(fixture("review"), "utf8");
const NOTES = fs.readFileSync(fixture("notes"), "utf8");

test.each([1, 2])(
  "version %i of a review opens whole, and moves whole with its folder",
  async (version) => {
    const text = fs.readFileSync(fixture("review", version), "utf8");
    const { home, report, reports } = temporaryHome();
    writeFiles(home, { "reviews/old.json": text });
    await new ReviewStore(home, report).move("old", "new");
    expect(fs.readdirSync(path.join(home, "reviews"))).toEqual(["new.json"]);
    expect(new ReviewStore(home, report).read("new")).toEqual({
      ...emptyReview(),
      ...JSON.parse(text),
      version: 2,
    });
    expect(reports).toEqual([]);
  },
);

test("a damaged review is kept aside, and one from a newer release is not written to", async () => {
  const { home, report, reports } = temporaryHome();
  const newer = REVIEW.replace('"version": 1', '"version": 3');
  writeFiles(home, { "reviews/cut.json": REVIEW.slice(0, 200), "reviews/newer.json": newer });
  const store = new ReviewStore(home, report);
  for (const id of ["cut", "newer"])
    await store.write(id, edited(store.read(id), { kind: "delete", id: "a" }));
  const kept = fs
    .readdirSync(path.join(home, "reviews"))
    .map((name) => fs.readFileSync(path.join(home, "reviews", name), "utf8"));
  expect(kept).toEqual(expect.arrayContaining([REVIEW.slice(0, 200), newer]));
  expect(reports).toEqual([
    expect.stringContaining("damaged"),
    expect.stringContaining("newer release"),
  ]);
});

test("a note that lacks a field takes no other with it, and keeps its text", async () => {
  const { home, report, reports } = temporaryHome();
  const spoil = (text: string) =>
    text.replace('"resolved": false,', "").replace('"line": 8', '"line": 0');
  writeFiles(home, { "reviews/a.json": spoil(REVIEW).replace('"fingerprint"', '"other"') });
  const store = new ReviewStore(home, report);
  const [first, second] = JSON.parse(REVIEW).notes;
  const mended = [first, { ...second, anchor: null }];
  await store.write("a", store.read("a"));
  expect(new ReviewStore(home, report).read("a")).toMatchObject({
    notes: mended,
    damaged: JSON.parse(spoil(REVIEW)).notes,
  });
  expect(reports).toEqual([expect.stringContaining("2 notes in")]);
  expect(readNotesFile("a.json", spoil(NOTES)).notes).toEqual(mended);
  expect(readNotesFile("a.json", NOTES.replace('"text"', '"other"'))).toMatchObject({
    notes: [second],
    damaged: 1,
  });
});

test.each([1, 2])("version %i of a notes file opens whole", (version) => {
  const text = fs.readFileSync(fixture("notes", version), "utf8");
  const { repository, notes, ticks = [] } = JSON.parse(text);
  expect(readNotesFile("a.json", `\uFEFF${text}`)).toEqual({
    repository,
    notes,
    ticks,
    damaged: 0,
  });
});

test("version 1 of a stored merge base opens whole", async () => {
  expect(await readRecord(fixture("merge-base"), MergeBaseSchema)).toEqual({
    tip: "2".repeat(40),
    commit: "3".repeat(40),
  });
});

test.each([
  ["", "is not a file of notes"],
  ["<!doctype html>", "is not a file of notes"],
  ['{ "version": 1, "notes": [] }', "is not a file of notes"],
  [NOTES.slice(0, 300), "is damaged: it is cut short"],
  [NOTES.replace('"name"', '"other"'), "its field repository.name is missing or wrong"],
  [NOTES.replace('"version": 1', '"version": 3'), "newer release"],
])("a bad notes file is refused with the cause (%#)", (text, cause) => {
  expect(() => readNotesFile("a.json", text)).toThrow(cause);
});
