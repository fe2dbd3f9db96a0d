import { expect, test } from "vitest";
import { noteWith } from "../../testing/note";
import { BrowserStore } from "./browser-store";
import { edited } from "./edit";
import type { ReviewEdit } from "./review";
import version1 from "./testing/browser-version-1.json";
import version2 from "./testing/browser-version-2.json";

const commit = (digit: string) => digit.repeat(40);
const TICK = { demoId: "a.Basic", fingerprint: "0123456789abcdef" };

function browser(stored: Record<string, unknown> = {}) {
  const entries = new Map(Object.entries(stored).map(([key, it]) => [key, JSON.stringify(it)]));
  const state = { refuses: false, reports: [] as string[], entries };
  const shelf = {
    entries: () => [...entries],
    set(key: string, text: string) {
      if (state.refuses) throw new Error("QuotaExceededError");
      entries.set(key, text);
    },
  };
  const open = (ref: string, { base = "1", address = "/review.html", id = "folder" } = {}) => {
    const subject = { id, name: "shop", webUrl: null, commit: commit(base) };
    const page = { subject, head: { refName: ref, commit: null }, address };
    const store = new BrowserStore(shelf, page, (message) => state.reports.push(message));
    const edit = (change: ReviewEdit) => store.change((review) => edited(review, change));
    return {
      edit,
      read: () => store.read(),
      texts: () => store.read().notes.map(({ text }) => text),
      write: (text: string) => edit({ kind: "put", note: noteWith({ id: text, text, ref }) }),
    };
  };
  return { open, state };
}

test.each([
  ["a branch", "feature", "feature", "folder"],
  ["a bare commit", commit("a"), commit("b"), "folder"],
  ["a folder that has moved", "feature", "feature", "moved"],
])("notes and ticks on %s outlast a rebase", (_, before, after, id) => {
  const { open } = browser();
  open(before).write("Mine");
  open(before).edit({ kind: "tick", tick: TICK, seen: true });
  expect(open(after, { base: "2", id }).read()).toMatchObject({
    notes: [{ text: "Mine", ref: after }],
    ticks: [TICK],
  });
});

test.each([
  ["one", "two", "/review.html"],
  [commit("a"), commit("b"), "/other.html"],
])("the review of %s shows nothing in that of %s", (first, second, address) => {
  const { open } = browser();
  open(first).write("Mine");
  const draft = { id: "d", ref: first, demoId: "", demoLabel: "", text: "Half" };
  open(first).edit({ kind: "draft", draft });
  expect(open(second, { address }).read()).toMatchObject({ notes: [], drafts: [] });
  open(second, { address }).write("Other");
  expect(open(first).read()).toMatchObject({ notes: [{ text: "Mine" }], drafts: [draft] });
});

test("a refusal is told, and loses neither this tab's notes nor another's", () => {
  const { open, state } = browser();
  const [one, two] = [open("feature"), open("feature")];
  state.refuses = true;
  expect(one.write("One")).toBe(false);
  state.refuses = false;
  two.write("Two");
  expect(one.write("Three")).toBe(true);
  expect(two.texts()).toEqual(["One", "Two", "Three"]);
});

test("version 1 opens under any base, each note in its own review, and stays deleted", () => {
  const { open, state } = browser(version1);
  const page = open("feature/x", { base: "2" });
  expect(page.read()).toMatchObject({ notes: [{ text: "The title says little." }], ticks: [TICK] });
  expect(open("feature/y").texts()).toEqual(["On another branch"]);
  page.edit({ kind: "delete", id: "1a2b3c-4d5e6f-7g8h9i" });
  page.edit({ kind: "tick", tick: TICK, seen: false });
  expect(open("feature/x").read()).toMatchObject({ notes: [], ticks: [] });
  for (const [key, entry] of Object.entries(version1))
    expect(state.entries.get(key)).toBe(JSON.stringify(entry));
});

test("version 2 opens whole", () => {
  const [{ notes, drafts, ticks, author }] = Object.values(version2) as [Record<string, unknown>];
  expect(browser(version2).open("feature/x").read()).toMatchObject({
    notes,
    drafts,
    ticks,
    author,
  });
});

test("damage is told, and nothing is written over it", () => {
  const key = "demo-browser review 2 folder";
  const { versions: _, ...lacking } = noteWith({ id: "b", text: "Lacks a field" });
  const partly = browser({ [key]: { notes: [noteWith(), lacking, 7] } });
  expect(partly.open("main").texts()).toEqual(["First", "Lacks a field"]);
  expect(partly.state.reports[0]).toContain("2 notes");

  const wholly = browser({ [key]: "cut short" });
  wholly.open("main").write("New");
  expect([...wholly.state.entries.values()]).toContain('"cut short"');
  expect(wholly.state.reports[0]).toContain("damaged");
});
