import { expect, test } from "vitest";
import { search } from "./search";

function demo(title: string, text = "", routes: string[] = []) {
  const sourceLines = Uint32Array.from(text.split("\n"), (_, index) => 10 * (index + 1));
  return { id: title, title, routes, files: [{ path: `${title}.java`, text, sourceLines }] };
}

const library = [
  {
    key: { id: "1", ref: null },
    name: "Badges",
    demos: [demo("Basic", "one\n  grid.add(x);\nthree"), demo("Styled", "", ["badges/grid"])],
  },
  { key: { id: "2", ref: null }, name: "Tables", demos: [demo("Basic grid")] },
];

test("names come before code, and a hit in code has the file's own line", () => {
  const hits = search(library, "GRID");
  expect(hits.map(({ kind, text }) => [kind, text])).toEqual([
    ["route", "badges/grid"],
    ["demo", "Basic grid"],
    ["code", "grid.add(x);"],
  ]);
  expect(hits[2]).toMatchObject({
    place: { demoId: "Basic", file: "Basic.java", line: 20 },
    match: { start: 0, end: 4 },
  });
});

test("words may come in any order and name the repository", () => {
  expect(search(library, "basic tables").map(({ demoTitle }) => demoTitle)).toEqual(["Basic grid"]);
});

test("a query is text, not a pattern", () => {
  expect(search(library, ".add(")).toHaveLength(1);
  expect(search(library, ".*")).toEqual([]);
});

test("one file cannot crowd the others out", () => {
  const demos = [demo("A", "hit\n".repeat(500)), demo("B", "hit")];
  expect(search([{ ...library[0], demos }], "hit").map(({ demoTitle }) => demoTitle)).toEqual([
    "A",
    "A",
    "A",
    "A",
    "B",
  ]);
});

test("an import is a hit only where the file has no other", () => {
  const demos = [
    demo("A", "import a.Menu;\nnew Menu();"),
    demo("B", "import a.Menu;\nimport b.Menu;"),
  ];
  expect(search([{ ...library[0], demos }], "menu").map(({ text }) => text)).toEqual([
    "new Menu();",
    "import a.Menu;",
  ]);
});

test("the last hit of a file counts the lines that are not listed", () => {
  const demos = [demo("A", "hit hit\n".repeat(7))];
  const more = search([{ ...library[0], demos }], "hit").map((hit) => hit.more);
  expect(more).toEqual([undefined, undefined, undefined, 3]);
});

test("the add-on's own files are searched, and are no demo", () => {
  const demos = [{ ...demo("Kite", "void badges() {}"), id: null, title: "" }];
  expect(search([{ ...library[0], demos }], "badges")).toMatchObject([
    { kind: "code", place: { demoId: null, file: "Kite.java", line: 10 } },
  ]);
});
