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
