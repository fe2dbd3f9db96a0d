import fc from "fast-check";
import { expect, test } from "vitest";
import { hunksOf } from "./hunks";
import { diffLines, folded, type Row } from "./rows";
import { changedWords, isEditOf } from "./words";

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index}`);

function expectTruthful(before: string[], after: string[]) {
  const { split, unified } = diffLines(before, after);
  for (const rows of [split, unified]) {
    const read = (side: "base" | "head") => rows.flatMap((row) => row[side] ?? []);
    expect(read("base")).toEqual([...before.keys()]);
    expect(read("head")).toEqual([...after.keys()]);
    expect(rows.filter((row) => !row.changed && before[row.base!] !== after[row.head!])).toEqual(
      [],
    );
  }
  return unified.filter(({ changed }) => changed).length;
}

test("any two texts can be read back from their rows", () => {
  const text = fc.array(fc.constantFrom("a(1);", "a(2);", "b", "}", ""), { maxLength: 30 });
  fc.assert(
    fc.property(text, text, (before, after) => void expectTruthful(before, after)),
    { seed: 1 },
  );
});

test("with thousands of edits, the lines between them still count as the same", () => {
  const before = numbered(6_000).map((line, index) => (index % 6 === 0 ? "}" : line));
  expect(
    expectTruthful(
      before,
      before.filter((line, index) => line !== "}" || index === 0),
    ),
  ).toBe(999);
  expect(expectTruthful(before, before.toReversed())).toBeGreaterThan(9_000);
  expect(hunksOf(before, before)).toEqual([]);
});

test("an edited line stands beside its old self, and its changed words are marked", () => {
  const before = ['button.setText("Save the file");'];
  const after = ["int count = 0;", 'button.setLabel("Store a file");'];
  expect(diffLines(before, after).split).toEqual([
    { base: null, head: 0, changed: true },
    { base: 0, head: 1, changed: true },
  ]);
  const marked = changedWords(after[1], before[0]).map(({ from, to }) => after[1].slice(from, to));
  expect(marked).toEqual(["setLabel", "Store a"]);
  expect(isEditOf(before[0], after[0])).toBe(false);
});

test("unchanged runs fold, except near a change or a wanted line", () => {
  const before = numbered(40);
  const { unified } = diffLines(before, before.with(10, "new"));
  const folds = (isWanted: (row: Row) => boolean) =>
    folded(unified, isWanted).filter((item) => "from" in item);
  expect(folds(() => false)).toEqual([
    { from: 0, to: 7 },
    { from: 15, to: 41 },
  ]);
  expect(folds(({ head }) => head === 35)).toEqual([
    { from: 0, to: 7 },
    { from: 15, to: 33 },
  ]);
  expect(folded(diffLines(before, before).unified, () => false)).toHaveLength(40);
});
