import { expect, test } from "vitest";
import { brief, oneDemo, tabbed } from "../testing/catalog";
import { classes, repositoryOf } from "../testing/repository";
import { relatedFiles } from "./related";

async function relatedTo(sources: Record<string, string>, files: Record<string, string> = {}) {
  const repository = await repositoryOf({ ...classes(sources), ...files });
  const group = repository.catalog.groups[0];
  const related = await relatedFiles(repository, group, group.demos[0]);
  return { ...related, names: related.files.map(({ path }) => path.split("/").at(-1)) };
}

test("the demo's file, its superclasses and the classes that its code names are related", async () => {
  const demo = `import static b.Util.make; import b.Unused;
    class Demo extends Base { /* Comment */ String s = "Text"; Person p = make(b.Far.ONE); }`;
  const others = Object.fromEntries(
    ["Comment", "Text", "Person"].map((name) => [name, `class ${name} {}`]),
  );
  const far = Object.fromEntries(
    ["Util", "Unused", "Far"].map((name) => [
      `src/main/java/b/${name}.java`,
      `package b; class ${name} {}`,
    ]),
  );
  const { names } = await relatedTo(oneDemo(demo, { Base: "class Base {}", ...others }), far);
  expect(names).toEqual(["Demo.java", "Base.java", "Person.java", "Util.java", "Far.java"]);
});

test("the resources of the group, the superclasses and the demo come in Vaadin's load order", async () => {
  const { names, files } = await relatedTo(
    {
      View: `@CssImport("./group.css") ${tabbed("addDemo(Demo.class);")}`,
      Base: '@CssImport("./base.css") @JavaScript("./script.js") class Base {}',
      Demo: '@CssImport(value = "./own.css", themeFor = "vaadin-grid") @JsModule("./module.js") class Demo extends Base {}',
    },
    Object.fromEntries(
      ["group.css", "base.css", "own.css", "script.js", "module.ts"].map((name) => [
        `frontend/${name}`,
        "",
      ]),
    ),
  );
  expect(names.slice(2)).toEqual(["module.ts", "script.js", "group.css", "base.css", "own.css"]);
  expect(files.at(-1)).toEqual({
    path: "frontend/own.css",
    kind: "stylesheet",
    themeFor: "vaadin-grid",
  });
});

const demoWith = (code: string) =>
  oneDemo(code.startsWith("@") ? `${code} class Demo {}` : `class Demo { Demo() { ${code}; } }`);

test.for([
  ['@CssImport("./x")', "src/main/frontend/x"],
  ['@JsModule.Container({@JsModule("./x")})', "src/test/resources/META-INF/frontend/x"],
  ['@HtmlImport("frontend://x")', "src/main/resources/META-INF/resources/frontend/x"],
  ['@StyleSheet("context://x?v=2")', "src/test/resources/META-INF/resources/x"],
  ['@StyleSheet("x")', "frontend/x"],
  ['@JavaScript("/x")', "src/main/webapp/x"],
  ['@Inline("x")', "src/main/resources/x"],
  ['@CssImport("./x")', "library/src/main/resources/META-INF/frontend/x"],
  ['add(new Image("img/" + "x", "alt"))', "src/main/resources/META-INF/resources/img/x"],
  ['new Anchor("x", "Get")', "src/main/resources/static/x"],
  ['page.addStyleSheet("context://x")', "src/main/webapp/x"],
  ['settings.addInlineFromFile(Position.APPEND, "x", Wrapping.NONE)', "src/test/resources/x"],
] as const)("%s loads %s", async ([code, path]) => {
  const { files, problems } = await relatedTo(demoWith(code), { [path]: "" });
  expect([files.at(-1)?.path, problems]).toEqual([path, []]);
});

test.for([
  ["@JsModule", "@scope/package/a.js"],
  ["@CssImport", "package/a.css"],
  ["@JavaScript", "package/dist/a.js"],
  ["@StyleSheet", "https://example.com/a.css"],
] as const)("%s(%s) is external, and no problem", async ([annotation, name]) => {
  const related = await relatedTo(demoWith(`${annotation}("${name}")`));
  expect(related).toMatchObject({ external: [name], problems: [] });
});

test.for(['new Anchor("some/route")', 'new Image("${item.url}", "")', 'new Image(url(), "alt")'])(
  "%s may name no file, so it is no problem",
  async (code) => expect((await relatedTo(demoWith(code))).problems).toEqual([]),
);

test("a local resource that is not there is a warning with a suggestion", async () => {
  const { problems } = await relatedTo(demoWith('@CssImport("./style.css")'), {
    "frontend/styles.css": "",
  });
  expect(brief(problems)).toEqual(["Demo.java:2 warning resource-missing"]);
  expect(problems[0]?.message).toContain('Did you mean "frontend/styles.css"?');
});

test("a template class relates to its template, which must have each @Id", async () => {
  const demo = `@JsModule("./t.ts") class Demo extends LitTemplate {
    @Id("name") TextField a; @Id Button save;
    @Id("cancle") Button c; }`;
  const template = 'html`<a id="name"></a><b id=save></b><i id="cancel" data-id="cancle"></i>`';
  const { files, problems } = await relatedTo(oneDemo(demo), { "frontend/t.ts": template });
  expect(files.at(-1)).toEqual({ path: "frontend/t.ts", kind: "template" });
  expect(brief(problems)).toEqual(["Demo.java:4 warning template-id-missing"]);
  expect(problems[0]?.message).toContain('Did you mean "cancel"?');
});
