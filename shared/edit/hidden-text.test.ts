import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanSource } from "../pipeline/clean-source";
import { changed } from "./draft";
import { aroundHidden, hiddenIn, shownBetween, shownOnlyIn } from "./hidden-text";

const OPTIONS = { path: "A.java", language: "java", variables: {} };
const TEXT = `package a;

import b.B;
@Route("a")
public class A {
  A() {
    B one = new B(); // begin-block one
    add(one); // hide-source
    // show-source show(one);
    // end-block
    done();
  }
}
`;
const HIDDEN = hiddenIn(TEXT, OPTIONS);
const SHOWN = shownBetween(TEXT, HIDDEN, 0, TEXT.length)
  .map(({ from, to }) => TEXT.slice(from, to))
  .join("");
const typed = (from: number, to: number, insert: string) =>
  changed(TEXT, aroundHidden(TEXT, HIDDEN, { from, to, insert }));

test("what is not hidden is the cleaned text", () => {
  expect(SHOWN).toBe(`${cleanSource(TEXT, OPTIONS).lines.join("\n")}\n`);
});

test("whatever is typed over, hidden lines stay lines of their own", () => {
  const offset = fc.nat(TEXT.length);
  fc.assert(
    fc.property(offset, offset, fc.constantFrom("", "x", "x\n", "\ny"), (a, b, insert) => {
      const lines = typed(Math.min(a, b), Math.max(a, b), insert).split("\n");
      for (const line of ["package a;", '@Route("a")', "    add(one); // hide-source"])
        expect(lines).toContain(line);
    }),
    { seed: 24, numRuns: 500 },
  );
});

test("pasting a changed copy over everything leaves hidden lines where they were", () => {
  const change = (text: string) => text.replace("new B()", "new B(7)").replace("done", "end");
  expect(typed(0, TEXT.length, change(SHOWN))).toBe(change(TEXT));
});

test("pasting the original, or another whole file, leaves no line twice", () => {
  for (const pasted of [TEXT.replace("done", "end"), "package a;\nclass A {}\n"])
    expect(typed(0, TEXT.length, pasted)).toBe(pasted);
  const from = TEXT.indexOf("  A()");
  expect(typed(from, TEXT.length, TEXT.slice(from).replace("B()", "B(7)"))).toBe(
    TEXT.replace("B()", "B(7)"),
  );
});

test("no code ends up in a hidden comment", () => {
  const end = TEXT.indexOf("\n", TEXT.indexOf("begin-block"));
  expect(typed(end, end, " go();")).toContain("new B(); go(); // begin-block one\n");
  const shownOnly = TEXT.indexOf("    // show-source");
  expect(typed(shownOnly, TEXT.indexOf("    done"), "")).not.toContain("show-source");
});

test("an edit of a line that is only shown is pointed out", () => {
  const found = (text: string) => shownOnlyIn({ path: "A.java", base: TEXT, text });
  expect(found(TEXT.replace("done", "end"))).toEqual([]);
  expect(found(TEXT.replace("show(one)", "show(two)"))).toMatchObject([{ line: 9 }]);
});
