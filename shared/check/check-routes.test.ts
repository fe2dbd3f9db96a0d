import { expect, test } from "vitest";
import { brief, tabbed } from "../testing/catalog";
import { problemsOf } from "../testing/check";
import { classes } from "../testing/repository";

const A = '@Route("same") class A {}';

test.for(['@Route("same") class B {}', '@Route("b") @RouteAlias("same") class B {}'])(
  "%s clashes",
  async (B) => {
    const problems = await problemsOf({ View: tabbed("addDemo(A.class);"), A, B });
    expect(brief(problems)).toEqual(["B.java:2 error route-duplicate"]);
    expect(problems[0]?.message).toContain("a.A");
  },
);

test.for([
  ["a subclass", '@Route("same") class B extends A {}'],
  ["a view with a parameter", '@Route("same") class B implements HasUrlParameter<String> {}'],
  ["a view registered by hand", '@Route(value = "same", registerAtStartup = false) class B {}'],
  ["a unit test's own view", 'class B { @Test void a() {} @Route("same") static class In {} }'],
] as const)("%s does not clash", async ([, B]) => {
  expect(await problemsOf({ A, B })).toEqual([]);
});

test("one route in two modules, or one demo added twice, does not clash", async () => {
  const View = tabbed("addDemo(A.class); addDemo(A.class);");
  expect(await problemsOf({ View, A }, classes({ A }, "other/"))).toEqual([]);
});

const IMPORTS = ["router", "component.html", "component.page"]
  .map((name) => `import com.vaadin.flow.${name}.*; `)
  .join("");
const parameter = (declared: string) =>
  `@Route("p") class V extends Div implements HasUrlParameter<${/\w+$/.exec(declared)?.[0]}> { public void setParameter(BeforeEvent e, ${declared} p) {} }`;

async function codesOf(views: readonly string[], files: Record<string, string> = {}) {
  const sources = views.map((text, index) => [
    `V${index}`,
    IMPORTS + text.replace(/\bV\b/, `V${index}`),
  ]);
  return (await problemsOf(Object.fromEntries(sources), files)).map(({ code }) => code);
}

test.for([
  ['@Route("a") @RouteAlias("a") class V extends Div {}'],
  ['@Route("a") @RouteAlias("b") @RouteAlias("b") class V extends Div {}'],
  ['@Route("a") class V extends Div {}', '@Route("/a/") class V extends Div {}'],
  ['@Route("a") class V extends Div {}', '@Route("a/:id?") class V extends Div {}'],
  ['@Route("p") class V extends Div {}', parameter("@OptionalParameter String")],
  [parameter("Long"), parameter("Long")],
  ['@Route("a") abstract class V extends Div {}', "class V extends V0 {}", "class V extends V0 {}"],
])("Flow refuses these paths: %j", async (views) => {
  expect(await codesOf(views)).toEqual(["route-duplicate"]);
});

test.for([
  ['@RouteAlias("a") class V extends Div {}'],
  ['@Route("a/:rest*/b") class V extends Div {}'],
  ['@Route @PageTitle("T") class V extends Div implements HasDynamicTitle {}'],
  ["@Route @ParentLayout(Main.class) class V extends Div {}"],
  ["@Route(layout = V1.class) @Push class V extends Div {}", "class V extends Div {}"],
  ["@Layout class V extends Div {}"],
  ["@Layout class V extends AppLayout {}", '@Layout("/") class V implements RouterLayout {}'],
])("Flow refuses these classes: %j", async (views) => {
  expect(await codesOf(views)).toEqual(["route-invalid"]);
});

test.for([
  ['@RoutePrefix("x") @Route("a") class V extends Div {}', '@Route("a") class V extends Div {}'],
  ['@Route("a/:id") class V extends Div {}', '@Route("a/:name") class V extends Div {}'],
  ['@Route("a") class V extends Div {}', '@Route("a/:rest*") class V extends Div {}'],
  [parameter("Long"), parameter("String")],
  ['@Route("a") class V extends Div {}', '@RouteAlias("b") class V extends V0 {}'],
  ["@Route @ParentLayout(Main.class) class V extends Div implements RouterLayout {}"],
  ["import lib.Frame; @Route @ParentLayout(Main.class) class V extends Frame {}"],
  ["import lib.*; @Route @ParentLayout(Main.class) class V extends Frame {}"],
])("Flow accepts %j", async (views) => {
  expect(await codesOf(views)).toEqual([]);
});

test("an older Flow accepts an alias that repeats the route", async () => {
  const pom = "<project><properties><vaadin.version>23.3</vaadin.version></properties></project>";
  const view = '@Route("a") @RouteAlias("a") class V extends Div {}';
  expect(await codesOf([view], { "pom.xml": pom })).toEqual([]);
});

test("a class that is no Component has no route, and Vaadin 25 refuses it", async () => {
  const views = ['@Route("a") class V {}', '@Route("a") class V extends Div {}'];
  expect(await codesOf(views)).toEqual([]);
  expect(await codesOf(views, { "gradle.properties": "vaadinVersion=25.0.1" })).toEqual([
    "route-invalid",
  ]);
});
