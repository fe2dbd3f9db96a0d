import fc from "fast-check";
import { expect, test } from "vitest";
import { clean, SAVED_FORMS } from "../testing/pipeline";
import { decodeText } from "./decode";
import { languageOf } from "./language";
import "./other-grammars";
import { tokenize } from "./tokenize";

const RUNS = { seed: 20_240_607, numRuns: 400 };

const path = fc.constantFrom(
  ..."java kt css scss js ts tsx html xml json yaml properties md txt"
    .split(" ")
    .map((e) => `A.${e}`),
);
const MARKED = [
  "// #if vaadin ge 24",
  "// #if vaadin eq 0",
  "// #if broken",
  "// #elif flow lt 3",
  "// #else",
  "// #endif",
  "// hide-source",
  "// show-source ",
  "// begin-block a",
  "/* begin-block b */",
  "<!-- end-block -->",
  "// end-block",
  "package a;",
  "import com.vaadin.flow.router.Route;",
  "@Route",
  "@DemoSource(",
  "SourceCodeViewer.highlight(",
];
const PLAIN = [
  ..."(){};\"'`\\/*<>=$ \t\v".split(""),
  '"""',
  "/*",
  "*/",
  "//",
  "<!--",
  "-->",
  "<script>",
  "é😀",
  "a",
];

const linesOf = (pieces: string[]) =>
  fc.array(
    fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((line) => line.join("")),
    { maxLength: 25, size: "max" },
  );
const source = linesOf([...MARKED, ...PLAIN]);

test("nothing throws, and the tokens spell the text", () => {
  const anything = fc.oneof(
    source,
    fc.string({ unit: "binary" }).map((text) => text.split("\n")),
  );
  fc.assert(
    fc.property(anything, path, (input, file) => {
      const { lines } = clean(input, file);
      const tokens = tokenize(lines, languageOf(file));
      expect(tokens.map((line) => line.map(({ text }) => text).join(""))).toEqual(lines);
    }),
    RUNS,
  );
});

test("the line map rises, and each shown line is what is left of its source line", () => {
  const isLeftOf = (shown: string, original: string) => {
    let at = 0;
    return Array.from(shown.trim()).every((char) => (at = original.indexOf(char, at) + 1) > 0);
  };
  fc.assert(
    fc.property(source, path, (input, file) => {
      const { lines, sourceLines } = clean(input, file);
      expect(sourceLines).toHaveLength(lines.length);
      expect(sourceLines).toEqual([...new Set(sourceLines)].toSorted((a, b) => a - b));
      const strays = lines.filter((line, at) => !isLeftOf(line, input[sourceLines[at] - 1]));
      expect(strays).toEqual([]);
    }),
    RUNS,
  );
});

test("fragments lie within the shown lines, and problems within the file", () => {
  fc.assert(
    fc.property(source, path, (input, file) => {
      const { lines, fragments, problems } = clean(input, file);
      expect(
        fragments.filter(({ from, to }) => from < 1 || to < from || to > lines.length),
      ).toEqual([]);
      expect(problems.filter(({ line }) => line < 1 || line > input.length)).toEqual([]);
    }),
    RUNS,
  );
});

test("line ends and encoding change nothing", () => {
  fc.assert(
    fc.property(source, fc.constantFrom(...Object.values(SAVED_FORMS)), (input, save) => {
      const text = decodeText(save(input.join("\n")), "A.java");
      expect(clean([text])).toEqual(clean(input));
    }),
    RUNS,
  );
});

test("a file with no marker or boilerplate comes out as it went in", () => {
  fc.assert(
    fc.property(linesOf(PLAIN), path, (middle, file) => {
      const input = ["first", ...middle, "last"];
      expect(clean(input, file)).toMatchObject({ lines: input, fragments: [], problems: [] });
    }),
    RUNS,
  );
});
