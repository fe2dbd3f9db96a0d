import { expect, test } from "vitest";
import { LIMITS } from "../files/limits";
import { brief, catalogOf, oneDemo, tabbed, titles } from "../testing/catalog";
import { SAVED_FORMS } from "../testing/pipeline";
import { classes, memorySource, testParser } from "../testing/repository";
import { loadRepository } from "./load-repository";

const BINARY = Uint8Array.of(0xca, 0xfe, 0, 0, 1);

test("only the files that can matter are parsed", async () => {
  const parse = await testParser();
  const parsed: string[] = [];
  const source = memorySource(classes(oneDemo("class Demo {}", { Idle: "class Idle {}" })));
  await loadRepository(source, (text) => (parsed.push(text), parse(text)));
  expect(parsed.join()).toContain("class Demo");
  expect(parsed.join()).not.toContain("Idle");
});

test("Java outside a source root holds no demo", async () => {
  expect((await catalogOf({}, { "docs/A.java": '@Route("a") class A {}' })).groups).toEqual([]);
});

test("an unreadable file is a warning, and an error where a demo needs it", async () => {
  const { demos, problems } = await catalogOf(
    {
      View: tabbed("addDemo(Demo.class); addDemo(Huge.class);"),
      Demo: '@DemoSource("/src/test/data.bin") class Demo {}',
    },
    {
      "src/test/data.bin": BINARY,
      "src/test/java/a/Huge.java": new Uint8Array(LIMITS.fileBytes + 1),
      "src/test/java/a/Idle.java": BINARY,
    },
  );
  expect(titles(demos)).toEqual(["Demo", "Huge"]);
  expect(brief(problems)).toEqual([
    "data.bin:1 error file-binary",
    "Huge.java:1 error file-too-large",
    "Idle.java:1 warning file-binary",
  ]);
});

test("a lineage without end is a warning, and the demo loads", async () => {
  const circle = await catalogOf(oneDemo("class Demo extends Demo {}"));
  expect(brief(circle.problems)).toEqual(["Demo.java:2 warning unresolved"]);
  const chain = Array.from({ length: 300 }, (_, n) => [
    `C${n}`,
    `class C${n} extends C${n + 1} {}`,
  ]);
  const deep = await catalogOf(oneDemo("class Demo extends C0 {}", Object.fromEntries(chain)));
  expect(brief(deep.problems)).toEqual(["Demo.java:2 warning too-deep"]);
  expect(titles([...circle.demos, ...deep.demos])).toEqual(["Demo", "Demo"]);
});

test.for(Object.entries(SAVED_FORMS))(
  "sources saved as %s give the same catalog",
  async ([, save]) => {
    const sources = oneDemo('// Año\n@DemoSource\n@PageTitle("""\n  Café 😀""")\nclass Demo {}');
    const saved = Object.entries(classes(sources)).map(([path, text]) => [path, save(text)]);
    const catalog = await catalogOf({}, Object.fromEntries(saved));
    expect(catalog).toEqual(await catalogOf(sources));
    expect(titles(catalog.demos)).toEqual(["Café 😀"]);
  },
);
