import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";
import { exampleIds } from "./source-example";

const SOURCE = [
  "void a() {",
  "  // begin-source-example",
  "  // source-example-type: JAVA",
  "  // source-example-heading: Basic use #1 ",
  "  one();",
  "  // end-source-example",
  "  // begin-source-example",
  "  two();",
  "  // end-source-example",
  "}",
];

test("an example is a fragment, named after its heading", () => {
  expect(clean(SOURCE)).toMatchObject({
    lines: ["void a() {", "  one();", "  two();", "}"],
    fragments: [
      { id: "Basic-use-1", from: 2, to: 2 },
      { id: "example-2", from: 3, to: 3 },
    ],
    problems: [],
  });
  expect(exampleIds(SOURCE.join("\n"))).toEqual(["Basic-use-1", "example-2"]);
});

test("markers without a partner, or in a text block, stay as they are", () => {
  const lines = ["// end-source-example", 'a("""', ...SOURCE, '""");', "// begin-source-example"];
  expect(clean(lines)).toMatchObject({ lines, fragments: [], problems: [] });
});
