import { expect, test } from "vitest";
import { brief, oneDemo } from "../testing/catalog";
import { block, demoOf, problemsOf } from "../testing/check";
import { checkSource } from "./check-source";

const check = (...lines: string[]) =>
  checkSource(lines.join("\n"), { path: "A.java", language: "java" }, [{ vaadin: "24" }]);

test.for([
  ["a(); // hide source", "hide-source"],
  ["// Begin-Block a", "begin-block"],
  ["// begin-blok a", "begin-block"],
  ["/* end_block */", "end-block"],
  ["// showsource a();", "show-source"],
  ["a(); // show-source b();", "show-source"],
  ["// # if vaadin ge 24", "#if"],
  ["// #elseif vaadin ge 24", "#elif"],
  ["// #ENDIF", "#endif"],
] as const)("`%s` is a near miss of %s", ([line, meant]) => {
  expect(check("a();", line)).toMatchObject([
    {
      line: 2,
      severity: "warning",
      code: "marker-near-miss",
      message: expect.stringContaining(`"${meant}"`),
    },
  ]);
});

test.for([
  "// hide source code when the window is small",
  "// endBlock(a);",
  "// #region a",
  'String a = "// hide source";',
  "// #if vaadin eq 0\n// #endif",
])("`%s` is no problem", (line) => expect(check(line)).toEqual([]));

test("a nested fragment is a warning", () => {
  const problems = check("// begin-block a", ...block("b"), "// end-block");
  expect(brief(problems)).toEqual(["A.java:2 warning fragment-nested"]);
});

test("an undefined variable is a warning with a suggestion", () => {
  expect(check("// #if vadin ge 24", "// #endif")).toMatchObject([
    { line: 1, code: "variable-undefined", message: expect.stringContaining('"vaadin"?') },
  ]);
});

test("a tab's condition may use a variable that the user defines", async () => {
  const sources = oneDemo('@DemoSource(condition = "grid ge 2") class Demo {}');
  expect(brief(await problemsOf(sources))).toEqual(["Demo.java:2 warning variable-undefined"]);
  expect(await problemsOf(sources, {}, { grid: "2" })).toEqual([]);
});

test("conditional code is checked under every version of the picker", async () => {
  const demo = demoOf([
    "// #if vaadin eq 14",
    "// end-block",
    "// #elif vaadin eq 26",
    "// end-block",
    "// #endif",
  ]);
  const profile =
    "<profile><id>a</id><properties><vaadin.version>26.0</vaadin.version></properties></profile>";
  const problems = await problemsOf(oneDemo(demo), {
    "pom.xml": `<project><profiles>${profile}</profiles></project>`,
  });
  expect(brief(problems)).toEqual([
    "Demo.java:4 error block-stray",
    "Demo.java:6 error block-stray",
  ]);
});
