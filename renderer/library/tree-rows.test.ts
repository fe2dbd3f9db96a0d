import { expect, test } from "vitest";
import type { GroupOutline, LibraryEntry } from "../../shared/contract/views";
import { treeRows } from "./tree-rows";

const group = (title: string, kind: GroupOutline["kind"]) => ({
  id: title,
  title,
  kind,
  demos: [{ id: title, title: `${title} demo` }],
});

function outline(groups: GroupOutline[], groupId?: string) {
  const entries = ["open", "other"].map((id) => ({ id, name: id, groups }) as LibraryEntry);
  return treeRows(entries, { repositoryId: "open", groupId, toggled: new Map() }).map(
    ({ level, title }) => `${level} ${title}`,
  );
}

test("one tabbed group needs no row, and routes start collapsed", () => {
  expect(outline([group("A", "tabbed"), group("Routes", "routes")])).toEqual([
    "1 open",
    "2 A demo",
    "2 Routes",
    "1 other",
  ]);
});

test("new demos are in sight, and do not put the only saved group behind a row", () => {
  expect(outline([group("Routes", "routes"), group("new:", "routes")])).toEqual([
    "1 open",
    "2 Routes demo",
    "2 new:",
    "3 new: demo",
    "1 other",
  ]);
});

test("several tabbed groups each get an open row", () => {
  expect(outline([group("A", "tabbed"), group("B", "tabbed")])).toEqual([
    "1 open",
    "2 A",
    "3 A demo",
    "2 B",
    "3 B demo",
    "1 other",
  ]);
});

test("of several routes groups, the one being read is open", () => {
  expect(outline([group("A", "routes"), group("B", "routes")], "B")).toEqual([
    "1 open",
    "2 A",
    "2 B",
    "3 B demo",
    "1 other",
  ]);
});

test("a filter opens every repository and group, and leaves the demos with all its words", () => {
  const groups = [group("Café", "routes"), group("Grid", "routes")];
  const entries = ["one", "two"].map((id) => ({ id, name: id, groups }) as LibraryEntry);
  const left = (filter: string) =>
    treeRows(entries, { repositoryId: "one", groupId: "Grid", toggled: new Map(), filter }).map(
      ({ title }) => title,
    );
  expect(left("DEMO cafe")).toEqual(["one", "Café demo", "two", "Café demo"]);
  expect(left("two")).toEqual(["two", "Café", "Café demo", "Grid", "Grid demo"]);
  expect(left("nothing")).toEqual([]);
});
