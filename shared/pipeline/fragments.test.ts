import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";

test("an ID used twice gives both ranges", () => {
  const block = ["// begin-block a", "x", "// end-block"];
  expect(clean([...block, "y", ...block]).fragments).toEqual([
    { id: "a", from: 1, to: 1 },
    { id: "a", from: 3, to: 3 },
  ]);
});

test("an ID written with its file means the ID", () => {
  expect(clean(["//begin-block A.java#a", "x", "//end-block"]).fragments[0]?.id).toBe("a");
});

test("markers after code go, and the code stays", () => {
  expect(clean(["a(); // begin-block x", "b();", "c(); // end-block", "d();"])).toMatchObject({
    lines: ["a();", "b();", "c();", "d();"],
    fragments: [{ id: "x", from: 2, to: 3 }],
  });
});

test("a block with no shown line is no fragment", () => {
  const lines = ["a", "// begin-block x", "b // hide-source", "// end-block", "c"];
  expect(clean(lines)).toMatchObject({ fragments: [], problems: [] });
});

test("a stray end-block goes, with a problem", () => {
  expect(clean(["a", "// end-block"])).toMatchObject({
    lines: ["a"],
    problems: [{ line: 2, code: "block-stray", severity: "error" }],
  });
});

test("a block with no name is a problem, and still pairs with its end", () => {
  expect(clean(["// begin-block", "a", "// end-block"]).problems).toMatchObject([
    { line: 1, code: "block-unnamed" },
  ]);
});
