import { expect, test } from "vitest";
import { classes, repositoryOf } from "../testing/repository";
import { resolveHighlight } from "./fragment-links";
import { SourceReader } from "./source-reader";

const block = (id: string) => `// begin-block ${id}\nint ${id};\n// end-block\n`;
const files = classes({
  Group: "class Group extends TabbedDemo { Group() { addDemo(Demo.class); } }",
  Demo: `@DemoSource @DemoSource(clazz = Data.class) class Demo {\n${block("twice")}${block("twice")}}`,
  Data: `class Data {\n${block("rows")}}`,
});

test.each([
  [
    "twice",
    {
      path: "src/test/java/a/Demo.java",
      ranges: [
        { from: 4, to: 4 },
        { from: 7, to: 7 },
      ],
    },
  ],
  ["Data.java#rows", { path: "src/test/java/a/Data.java", ranges: [{ from: 4, to: 4 }] }],
  ["rows", null],
  ["Other.java#rows", null],
  [null, null],
])("the target %s resolves to the file's own lines", async (target, lines) => {
  const { catalog } = await repositoryOf(files);
  const reader = new SourceReader(
    async (path) => files[path],
    () => null,
  );
  expect(
    await resolveHighlight(reader, catalog, { demoId: "a.Demo", variables: {}, target }),
  ).toEqual(lines);
});
