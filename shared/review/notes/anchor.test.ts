import fc from "fast-check";
import { expect, test } from "vitest";
import { anchorAt, followAnchor, followRename } from "./anchor";

const FILE = "class A {|a();|b();|save();|c();||d();|e();|f();|save();|g();|}";

/** Lines are written with "|" between them. */
function follow(from: number, to: number, changed: string) {
  const range = followAnchor(
    anchorAt("head", "A.java", FILE.split("|"), { from, to }),
    changed.split("|"),
  );
  return range && [range.from, range.to];
}

test.each<[string, number, number, string, number[] | null]>([
  ["lines added above", 2, 3, `x|y|${FILE}`, [4, 5]],
  ["a new indentation", 2, 3, FILE.replaceAll("|", "|    "), [2, 3]],
  ["a line added inside", 2, 3, FILE.replace("a();", "a();|x();"), [2, 4]],
  ["lines moved far", 2, 3, `${FILE.replace("a();|b();|", "")}|a();|b();`, [11, 12]],
  [
    "the second of two like lines, pushed past the first's place",
    10,
    10,
    FILE.replace(/.*?c\(\);/, "$&|1|2|3|4|5|6|7"),
    [17, 17],
  ],
  ["the first of two like lines, now where the second was", 4, 4, `1|2|3|4|5|6|${FILE}`, [10, 10]],
  ["one of two like lines, when the other goes", 10, 10, FILE.replace("save();|", ""), [9, 9]],
  ["one of two like lines, when it goes itself", 4, 4, FILE.replace("save();|", ""), null],
  ["an edited line", 2, 3, FILE.replace("b();", "b(1);"), null],
  ["an empty line", 6, 6, `x|${FILE}`, [7, 7]],
  ["an empty line that is gone", 6, 6, FILE.replace("||", "|"), null],
  ["an emptied file", 2, 2, "", null],
])("%s", (_, from, to, changed, expected) => {
  expect(follow(from, to, changed)).toEqual(expected);
});

test("in a file that has not changed, a note stays where it is", () => {
  const file = fc.array(fc.constantFrom("a", "b", "}", ""), { minLength: 1, maxLength: 25 });
  fc.assert(
    fc.property(file, fc.nat(), fc.nat(4), (lines, start, more) => {
      const from = (start % lines.length) + 1;
      const range = { from, to: Math.min(lines.length, from + more) };
      expect(followAnchor(anchorAt("head", "A", lines, range), lines)).toEqual(range);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("lines follow their class to its new file, and not to another demo that has them too", () => {
  const view = (name: string, state: string) => [
    `public class ${name} extends Div {`,
    `  public ${name}() {`,
    `    Span state = new Span("${state}");`,
    "    add(new Button(), state);",
    `    setId("${state}");`,
    "  }",
    "}",
  ];
  const other = ["t/Oar.java", view("Oar", "Shipped")] as const;
  const renamed = ["u/Sail.java", ["// Moved", ...view("Sail", "Furled")]] as const;
  for (const line of [2, 4]) {
    const anchor = anchorAt("head", "t/A.java", view("A", "Furled"), { from: line, to: line });
    expect(followRename(anchor, new Map([other, renamed]))).toEqual({
      path: "u/Sail.java",
      ranges: [{ from: line + 1, to: line + 1 }],
    });
    expect(followRename(anchor, new Map([other]))).toBeNull();
  }
});
