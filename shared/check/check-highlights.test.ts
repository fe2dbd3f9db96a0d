import { expect, test } from "vitest";
import { brief, oneDemo, tabbed } from "../testing/catalog";
import { block, demoOf, problemsOf } from "../testing/check";

const hover = (target: string) => `SourceCodeViewer.highlightOnHover(box, ${target});`;
const WITH_OTHER = "@DemoSource(clazz = Other.class)";
const Other = ["class Other { Other() {", ...block("far"), "} }"].join("\n");
const Base = `class Base { void example(String title, String id) { ${hover("id")} } }`;

test.for([
  ["a literal", [hover('"one"')]],
  ["the file's name and the ID", [hover('"Demo.java#one"')]],
  ["a variable", ['String id = "o" + "ne";', hover("id")]],
  [
    "a lambda",
    ['on(e -> SourceCodeViewer.highlight("one"));', "SourceCodeViewer.highlight(null);"],
  ],
  ["a superclass's helper", ['example("Title", "one");', 'list.example("No", "target");']],
  ["a value that only running tells", [hover("pick()")]],
] as const)("a fragment highlighted by %s is no problem", async ([, lines]) => {
  expect(await problemsOf(oneDemo(demoOf([...block("one"), ...lines]), { Base }))).toEqual([]);
});

test.for([
  [hover('"fist"'), 'Did you mean "first"?'],
  [hover('"far"'), 'Did you mean "Other.java#far"?'],
  [hover('"Othre.java#far"'), 'Did you mean "Other.java#far"?'],
  [hover('"Base.java#first"'), "Base.java is not a source of this demo"],
  ['example("Title", "none");', 'shows no fragment "none"'],
] as const)("%s is an error: %s", async ([line, words]) => {
  const lines = [line, ...block("first"), hover('"first"'), hover('"Other.java#far"')];
  const problems = await problemsOf(oneDemo(demoOf(lines, WITH_OTHER), { Base, Other }));
  expect(brief(problems)).toEqual(["Demo.java:3 error highlight-unknown"]);
  expect(problems[0]?.message).toContain(words);
});

test("a fragment that nothing highlights is a warning, unless another demo of the file does", async () => {
  const Demo = demoOf([], WITH_OTHER);
  expect(brief(await problemsOf(oneDemo(Demo, { Other })))).toEqual([
    "Other.java:3 warning fragment-unused",
  ]);
  const View = tabbed("addDemo(Demo.class); addDemo(Second.class);");
  const Second = `${WITH_OTHER} class Second { Second() { ${hover('"far"')} } }`;
  expect(await problemsOf({ View, Demo, Second, Other })).toEqual([]);
});

const modern = (...lines: string[]) => ["// #if vaadin ge 24", ...lines, "// #endif"];

test("a fragment that some versions hide is an error that names them", async () => {
  const problems = await problemsOf(oneDemo(demoOf([hover('"one"'), ...modern(...block("one"))])));
  expect(problems).toMatchObject([{ line: 3, message: expect.stringContaining("Vaadin 14, 23,") }]);
});

test.for([
  ["under the same condition", modern(...block("one"), hover('"one"'))],
  ["behind an if", [...modern(...block("one")), `if (modern) ${hover('"one"')}`]],
  ["hidden from readers", [...block("one"), "// #if vaadin eq 0", hover('"one"'), "// #endif"]],
] as const)("a trigger %s is no problem", async ([, lines]) => {
  expect(await problemsOf(oneDemo(demoOf([...lines])))).toEqual([]);
});

test("what cannot be known is no error", async () => {
  const custom = demoOf(["// #if grid ge 2", ...block("one"), "// #endif", hover('"one"')]);
  expect(brief(await problemsOf(oneDemo(custom)))).toEqual([
    "Demo.java:3 warning variable-undefined",
  ]);
  const remote = demoOf(
    [hover('"Far.java#x"')],
    '@DemoSource("https://github.com/o/r/blob/b/Far.java")',
  );
  expect(brief(await problemsOf(oneDemo(remote)))).toEqual(["Demo.java:2 warning source-remote"]);
  expect(await problemsOf({ A: `@Route("a") class A { A() { ${hover('"x"')} } }` })).toEqual([]);
});
