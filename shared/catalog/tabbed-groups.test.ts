import { describe, expect, test } from "vitest";
import { brief, catalogOf, oneDemo, tabbed, titles } from "../testing/catalog";

const DEMOS = { A: '@PageTitle("Alpha") @Route("a") class A {}', B: "class B {}" };
const URL = "https://github.com/o/r/blob/master/src/test/java/a/B.java";

describe("the forms of addDemo", () => {
  test.for([
    ["addDemo(B.class); addDemo(A.class);", ["B", "Alpha"]],
    ['this.addDemo(A.class, "One " + LABEL);', ["One label"]],
    ['addDemo(new A()); addDemo(new B(), "Bee");', ["Alpha", "Bee"]],
    ["A a = new A(); addDemo(a);", ["Alpha"]],
    ["addDemo(Migration.instrumentClass(A.class));", ["Alpha"]],
    ["for (var each : List.of(B.class, A.class)) addDemo(each);", ["B", "Alpha"]],
    ["Stream.of(B.class, A.class).forEach(this::addDemo);", ["B", "Alpha"]],
    ["later(); addDemo(A.class);", ["B", "Alpha"]],
    ['tab(B.class, "1"); tab(A.class, LABEL);', ["1", "label"]],
    [
      '// addDemo(B.class);\n log("addDemo(B.class)"); other.addDemo(B.class); addDemo(A.class);',
      ["Alpha"],
    ],
  ] as const)("%s", async ([body, expected]) => {
    const helpers = [
      'static final String LABEL = "label";',
      body.includes("later") ? "void later() { addDemo(B.class); later(); }" : "",
      body.includes("tab(") ? "void tab(Class<?> c, String s) { addDemo(c, s); }" : "",
    ];
    const { groups, problems } = await catalogOf({
      ...DEMOS,
      View: tabbed(body, helpers.join("")),
    });
    expect(titles(groups[0].demos)).toEqual(expected);
    expect(problems).toEqual([]);
  });

  test("a local TabbedDemoImpl makes its class the group, and a URL is the source", async () => {
    const View = `class View extends Div { View() {
      TabbedDemo demo = new TabbedDemoImpl<>(); demo.addDemo(new B(), "Bee", "${URL}"); } }`;
    const { groups } = await catalogOf({ B: DEMOS.B, View });
    expect(groups).toMatchObject([
      {
        kind: "tabbed",
        className: "a.View",
        demos: [{ title: "Bee", route: null, sources: [{ path: "src/test/java/a/B.java" }] }],
      },
    ]);
  });

  test("what cannot be resolved is a problem, and the rest loads", async () => {
    const body = "addDemo(pick());\naddDemo(Gone.class);\naddDemo(A.class, label());";
    const { demos, problems } = await catalogOf({ A: DEMOS.A, View: tabbed(body) });
    expect(titles(demos)).toEqual(["Gone", "Alpha"]);
    expect(brief(problems)).toEqual([2, 3, 4].map((n) => `View.java:${n} warning unresolved`));
  });
});

test("a group may extend TabbedDemo through other classes, whose demos come first", async () => {
  const { groups } = await catalogOf({
    ...DEMOS,
    Base: "abstract class Base extends TabbedDemo { Base() { addDemo(B.class); } }",
    Middle: "class Middle extends a.Base {}",
    View: "class View extends Middle { View() { addDemo(A.class); } }",
    Plain: "class Plain extends Base {}",
  });
  expect(groups.map(({ className, demos }) => [className, titles(demos)])).toEqual([
    ["a.Middle", ["B"]],
    ["a.Plain", ["B"]],
    ["a.View", ["B", "Alpha"]],
  ]);
});

test("a nested demo's name has dots, and one added twice has two ids", async () => {
  const View = tabbed("addDemo(In.class); addDemo(In.class);", "static class In {}");
  expect((await catalogOf({ View })).demos).toMatchObject([
    { className: "a.View.In", id: "a.View.In" },
    { className: "a.View.In", id: "a.View.In~2" },
  ]);
});

test("a view in the group's layout that no call adds goes to the routes group, which is last", async () => {
  const Extra = '@Route(value = "x", layout = View.class) class Extra {}';
  const { groups } = await catalogOf(oneDemo('@Route("d") class Demo {}', { Extra }));
  expect(groups.map(({ kind, demos }) => [kind, titles(demos)])).toEqual([
    ["tabbed", ["Demo"]],
    ["routes", ["Extra"]],
  ]);
});

test("a group knows its route, its tab bar's visibility and its place on GitHub", async () => {
  const View = `@Route("v") @GithubLink("https://github.com/o/r") ${tabbed("setAutoVisibility(true);")}`;
  const info = { "src/test/java/a/package-info.java": '@GithubBranch("develop")\npackage a;' };
  expect((await catalogOf({ View }, info)).groups).toMatchObject([
    {
      route: "v",
      autoVisibility: true,
      githubLink: "https://github.com/o/r",
      githubBranch: "develop",
    },
  ]);
  const own = await catalogOf({ View: `@GithubBranch("main") ${View}` }, info);
  expect(own.groups[0]?.githubBranch).toBe("main");
});

test("@DemoHelper gives a demo its help", async () => {
  const demo =
    '@DemoHelper(renderer = R.class, tooltipText = "How", icon = VaadinIcon.INFO) class Demo {}';
  const { demos } = await catalogOf(oneDemo(demo, { R: "class R {}" }));
  expect(demos[0]?.help).toEqual({
    rendererClass: "a.R",
    rendererAt: { path: "src/test/java/a/R.java", line: 2 },
    tooltip: "How",
    icon: "INFO",
  });
});

test.for([
  [
    "a semicolon",
    "class View extends TabbedDemo { View() { addDemo(A.class); int a = 1\n addDemo(B.class); } }",
  ],
  [
    "its last brace",
    "class View extends TabbedDemo { View() { addDemo(A.class); addDemo(B.class); }",
  ],
  [
    "both last braces",
    "class View extends TabbedDemo { View() { addDemo(A.class); addDemo(B.class);",
  ],
  [
    "the end of a method",
    "class View extends TabbedDemo { View() { addDemo(A.class); addDemo(B.class); } void a( { }",
  ],
] as const)("a group that lacks %s keeps its demos", async ([, View]) => {
  const { groups, problems } = await catalogOf({ ...DEMOS, View });
  expect(titles(groups[0].demos)).toEqual(["Alpha", "B"]);
  expect(problems).toMatchObject([{ code: "java-syntax", path: "src/test/java/a/View.java" }]);
});
