import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";

const faults = (lines: string[]) =>
  clean(lines).problems.map(({ line, code }) => `${line} ${code}`);

test("only the first branch that holds is shown", () => {
  const lines = [
    "// #if vaadin lt 1",
    "a",
    "// #elif vaadin ge 2",
    "b",
    "// #elif vaadin ge 3",
    "c",
    "// #endif",
  ];
  expect(clean(lines).lines).toEqual(["b"]);
});

test("a malformed #elif leaves its whole chain untouched, but not a chain inside it", () => {
  const inner = ["// #if vaadin eq 0", "hidden", "// #endif"];
  const outer = ["// #if vaadin eq 0", "a", "// #elif what", "b", "// #endif"];
  const lines = outer.toSpliced(2, 0, ...inner);
  expect(clean(lines).lines).toEqual(outer);
  expect(faults(lines)).toEqual(["6 condition-malformed"]);
});

test.for(["// #else", "// #elif vaadin ge 1", "// #endif"])("a stray %s stays", (line) => {
  expect(clean(["a", line, "b"]).lines).toEqual(["a", line, "b"]);
  expect(faults(["a", line, "b"])).toEqual(["2 directive-stray"]);
});

test("a second #else is stray", () => {
  expect(faults(["// #if vaadin eq 0", "// #else", "// #else", "// #endif"])).toEqual([
    "3 directive-stray",
  ]);
});

test("a directive counts only alone on its line, and in lower case", () => {
  const lines = ["a(); // #if vaadin eq 0", "// #IF vaadin eq 0", "// #iffy", "b();"];
  expect(clean(lines)).toMatchObject({ lines, problems: [] });
});

test("chains nest to any depth", () => {
  const repeated = (line: string) => Array<string>(20_000).fill(line);
  const lines = [...repeated("// #if vaadin ge 1"), "deep", ...repeated("// #endif")];
  expect(clean(lines)).toMatchObject({ lines: ["deep"], sourceLines: [20_001], problems: [] });
});
