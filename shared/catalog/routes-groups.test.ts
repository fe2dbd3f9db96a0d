import { expect, test } from "vitest";
import { catalogOf, titles } from "../testing/catalog";
import { classes } from "../testing/repository";
import { noDemosNote } from "./no-demos";

const LAYOUTS = {
  Outer: '@RoutePrefix("outer") class Outer {}',
  Inner: '@RoutePrefix("inner/") @ParentLayout(Outer.class) class Inner {}',
  Alone: '@RoutePrefix(value = "alone", absolute = true) @ParentLayout(Outer.class) class Alone {}',
  Loop: '@RoutePrefix("loop") @ParentLayout(Loop.class) class Loop {}',
};

test.for([
  ["@Route class UserListView", "userlist"],
  ["@Route class MainView", ""],
  ["@Route class Main", ""],
  ['@InstrumentedRoute("it") class A', "it"],
  ['@com.vaadin.flow.router.Route("user/:id?/edit") class A', "user/:id?/edit"],
  ['@Route(A.PATH + "/b") class A', "own/b"],
  ['@Route(value = "a", layout = Inner.class) class A', "outer/inner/a"],
  ['@Route(value = "", layout = Outer.class) class A', "outer"],
  ['@Route(value = "a", layout = Inner.class, absolute = true) class A', "a"],
  ['@Route(value = "a", layout = Alone.class) class A', "alone/a"],
  ['@Route(value = "a", layout = Loop.class) class A', "loop/a"],
  ['@RoutePrefix("shop") @Route(value = "a", layout = Outer.class) class A', "outer/shop/a"],
  ['@RoutePrefix("shop") @Route(value = "a", absolute = true) class A', "a"],
  ['@RoutePrefix(value = "s", absolute = true) @Route(layout = Outer.class) class A', "s/a"],
  ['@ParentLayout(Inner.class) @Route("a") class A', "outer/inner/a"],
  ["@Route(Elsewhere.PATH) class A", null],
] as const)("%s has the route %j", async ([head, route]) => {
  const name = head.split(" ").at(-1)!;
  const { demos } = await catalogOf({
    ...LAYOUTS,
    [name]: `${head} { static final String PATH = "own"; }`,
  });
  expect(demos).toMatchObject([{ route, sources: [{ path: `src/test/java/a/${name}.java` }] }]);
});

test("aliases lead to the same demo", async () => {
  const A =
    '@Route("a") @RouteAlias("b") @RouteAlias(value = "c", layout = Outer.class) class A {}';
  expect((await catalogOf({ ...LAYOUTS, A })).demos).toMatchObject([{ aliases: ["b", "outer/c"] }]);
});

test("views go by menu order, then route, under their menu title, page title or name", async () => {
  const { demos } = await catalogOf({
    A: '@Route("z") class A { @Route("m") static class In {} }',
    B: '@Route("b") @PageTitle("Page") class B {}',
    C: '@Route("y") @PageTitle("Page") @Menu(title = "Ten", order = 10) class C {}',
    D: '@Route("x") @Menu(order = 2.5) class D {}',
  });
  expect(titles(demos)).toEqual(["D", "Ten", "Page", "In", "A"]);
});

test("a view that only forwards is left out, but not one that sometimes does", async () => {
  const view = (name: string, body: string) =>
    `@Route class ${name} { public void beforeEnter(BeforeEnterEvent e) { ${body} } }`;
  const { demos } = await catalogOf({
    Always: view("Always", "e.forwardTo(Other.class);"),
    Guarded: view("Guarded", "if (anonymous) e.forwardTo(Login.class);"),
    Early: view("Early", "if (known) return; e.rerouteTo(Login.class);"),
  });
  expect(titles(demos)).toEqual(["Early", "Guarded"]);
});

test("comments, strings and other frameworks' routes are no views", async () => {
  const { groups } = await catalogOf({
    A: '// @Route("a")\nclass A { String s = "@Route class B {}"; }',
    B: 'import io.quarkus.vertx.web.Route; @Route(path = "b") class B {}',
    C: '@RoutePrefix("c") class C {}',
  });
  expect(groups).toEqual([]);
});

test("each module is a group, also where they hold the same class name", async () => {
  const A = '@Route("a") class A {}';
  const { groups } = await catalogOf(
    {},
    { ...classes({ A }, "x/one/"), ...classes({ A }, "two/") },
  );
  expect(groups).toMatchObject([
    { className: null, title: "two", demos: [{ id: "a.A" }] },
    { className: null, title: "one", demos: [{ id: "a.A~2" }] },
  ]);
});

test("a route, its prefix, its aliases and its menu are inherited, and a title is not", async () => {
  const { demos } = await catalogOf({
    Base: '@Route @RoutePrefix("p") @RouteAlias("x") @PageTitle("No") abstract class Base {}',
    Middle: "abstract class Middle extends Base {}",
    KiteView: "class KiteView extends Middle {}",
    Holder: 'class Holder { @RouteAlias("y") static class WindView extends a.Base {} }',
    Listed: '@Menu(title = "Listed") abstract class Listed {}',
    Z: '@Route("z") class Z extends Listed {}',
  });
  expect(demos).toMatchObject([
    { title: "KiteView", route: "p/kite", aliases: ["p/x"] },
    { title: "WindView", route: "p/wind", aliases: ["p/y"] },
    { title: "Listed", route: "z" },
  ]);
});

test("views in other languages are named", async () => {
  const catalog = await catalogOf(
    {},
    {
      "src/main/kotlin/Home.kt": 'package a\n@Route("")\nclass Home : KComposite()',
      "src/main/kotlin/Service.kt": "// @Route\nclass Service",
      "src/main/frontend/views/@index.tsx": "",
      "src/main/frontend/views/@layout.tsx": "",
      "src/main/frontend/generated/some-view.ts": "",
    },
  );
  expect(noDemosNote(catalog)).toMatch(
    /in Kotlin and TypeScript.*: src\/main\/frontend\/views\/@index.tsx, src\/main\/kotlin\/Home.kt$/,
  );
});
