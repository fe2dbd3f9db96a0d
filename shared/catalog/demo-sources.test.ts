import { expect, test } from "vitest";
import { brief, catalogOf, oneDemo } from "../testing/catalog";
import { classes } from "../testing/repository";
import { shownSources } from "./variables";

const OWN = "src/test/java/a/Demo.java";
const OTHER = "src/test/java/a/Other.java";
const CSS = "src/test/resources/META-INF/resources/frontend/look.css";

async function sourcesOf(annotations: string, others: Record<string, string> = {}) {
  const { demos, problems } = await catalogOf(
    oneDemo(`${annotations} class Demo extends Base {}`, {
      Other: "class Other { class In {} }",
      ...others,
    }),
    { [CSS]: "a {}", "src/test/cafe\u0301.css": "" },
  );
  const demo = demos[0];
  return { demo, paths: demo.sources.map(({ path }) => path), problems };
}

test.for([
  ["", []],
  ["@DemoSource", [OWN]],
  ["@DemoSource(clazz = Other.In.class) @DemoSource", [OTHER, OWN]],
  ["@DemoSources({@DemoSource, @DemoSource(clazz = Other.class)})", [OWN, OTHER]],
  [`@DemoSource("/${CSS}") @DemoSource(value = "src/test/" + "java/a/Other.java")`, [CSS, OTHER]],
  [`@DemoSource("https://github.com/o/r/blob/feature/x/${CSS}#L1")`, [CSS]],
  ['@DemoSource("/src/test/caf\u00e9.css")', ["src/test/cafe\u0301.css"]],
] as const)("`%s` shows %j", async ([annotations, paths]) => {
  expect(await sourcesOf(annotations)).toMatchObject({ paths, problems: [] });
});

test("sources are inherited only by a class with none, and a bare one is the subclass's file", async () => {
  const Base = "@DemoSource @DemoSource(clazz = Other.class) class Base {}";
  expect((await sourcesOf("", { Base })).paths).toEqual([OWN, OTHER]);
  expect((await sourcesOf(`@DemoSource("/${CSS}")`, { Base })).paths).toEqual([CSS]);
});

test("caption and language default to the file's name and extension", async () => {
  const { demo } = await sourcesOf(
    `@DemoSource("/${CSS}") @DemoSource(caption = "Code", language = "kotlin", sourcePosition = SourcePosition.PRIMARY)`,
  );
  expect(demo.sources).toMatchObject([
    { caption: "look.css", language: "css", position: "DEFAULT" },
    { caption: "Code", language: "kotlin", position: "PRIMARY" },
  ]);
});

test("a tab exists only while its condition holds, and a malformed one hides nothing", async () => {
  const { demo, problems } = await sourcesOf(
    '@DemoSource(caption = "new", condition = "vaadin ge 24") @DemoSource(caption = "odd", condition = "vaadin > 1")',
  );
  const captions = (vaadin: string) => shownSources(demo, { vaadin }).map(({ caption }) => caption);
  expect([captions("24.1"), captions("23")]).toEqual([["new", "odd"], ["odd"]]);
  expect(brief(problems)).toEqual(["Demo.java:2 error condition-malformed"]);
});

test.for([
  ['"/src/test/java/a/Othr.java"', "error source-missing", `Did you mean "${OTHER}"?`],
  ['"/src/test/java/a/other.java"', "error source-case", `Did you mean "${OTHER}"?`],
  ["clazz = Gone.class", "error source-missing", "src/test/java/a/Gone.java is not there"],
  ['"/src/test/../../../secret"', "error source-outside", "leads outside"],
  ['"https://github.com/o/r/blob/main/src/Far.java"', "warning source-remote", "needs the network"],
] as const)("%s keeps a missing tab: %s", async ([attributes, kind, words]) => {
  const { demo, problems } = await sourcesOf(`@DemoSource(${attributes})`);
  expect(demo.sources).toMatchObject([{ missing: true }]);
  expect(brief(problems)).toEqual([`Demo.java:2 ${kind}`]);
  expect(problems[0]?.message).toContain(words);
});

test("any other value is looked up as a resource, with a warning that gives the right path", async () => {
  expect(await sourcesOf('@DemoSource("/frontend/look.css")')).toMatchObject({
    paths: [CSS],
    problems: [
      {
        severity: "warning",
        code: "source-not-shown",
        message: expect.stringContaining(`"/${CSS}"`),
      },
    ],
  });
});

test("both value and clazz is an error", async () => {
  const { problems } = await sourcesOf(`@DemoSource(value = "/${CSS}", clazz = Other.class)`);
  expect(brief(problems)).toEqual(["Demo.java:2 error source-ambiguous"]);
});

test("a path is the demo's module's", async () => {
  const files = classes(oneDemo('@DemoSource("/src/test/a.css") class Demo {}'), "m/");
  const { demos } = await catalogOf({}, { ...files, "src/test/a.css": "", "m/src/test/a.css": "" });
  expect(demos[0]?.sources[0]?.path).toBe("m/src/test/a.css");
});
