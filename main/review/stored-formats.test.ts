// The files in testing/ are what users have on disk. They never change: a new format gets a new file.
import * as fs from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readNotesFile } from "../../shared/review/notes/notes-file";
import { edited } from "../../shared/review/notes/review";
import { writeFiles } from "../git/testing/test-repository";
import { MergeBaseSchema, readRecord } from "../repositories/clone-records";
import { temporaryHome } from "../storage/testing/temporary-home";
import { ReviewStore } from "./review-store";

const fixture = (name: string) =>
  fileURLToPath(new URL(`testing/${name}-version-1.json`, import.meta.url));
const REVIEW = fs.readFileSync(fixture("review"), "utf8");
const NOTES = fs.readFileSync(fixture("notes"), "utf8");

test("version 1 of a review opens whole, and moves whole with its folder", async () => {
  const { home, report, reports } = temporaryHome();
  writeFiles(home, { "reviews/old.json": REVIEW });
  await new ReviewStore(home, report).move("old", "new");
  expect(fs.readdirSync(path.join(home, "reviews"))).toEqual(["new.json"]);
  expect(new ReviewStore(home, report).read("new")).toEqual(JSON.parse(REVIEW));
  expect(reports).toEqual([]);
});

test("a damaged review is kept aside, and one from a newer release is not written to", async () => {
  const { home, report, reports } = temporaryHome();
  const newer = REVIEW.replace('"version": 1', '"version": 2');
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

test("version 1 of a notes file and of a stored merge base open whole", async () => {
  const { repository, notes } = JSON.parse(NOTES);
  expect(readNotesFile("a.json", `\uFEFF${NOTES}`)).toEqual({ repository, notes });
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
  [NOTES.replace('"line": 8', '"line": 0'), "its field notes.1.anchor.line is missing or wrong"],
  [NOTES.replace('"version": 1', '"version": 2'), "newer release"],
])("a bad notes file is refused with the cause (%#)", (text, cause) => {
  expect(() => readNotesFile("a.json", text)).toThrow(cause);
});
