import { expect, test } from "vitest";
import { catalogOf, tabbed } from "../testing/catalog";
import { demoAtPath, requireDemo } from "./find-demo";

const catalog = await catalogOf(
  {
    View: tabbed("addDemo(A.class); addDemo(B.class);"),
    A: "@DemoSource(clazz = B.class) class A {}",
    B: '@DemoSource("/src/test/b.css") class B {}',
  },
  { "src/test/b.css": "" },
);

test.for([
  ["src/test/java/a/B.java", "a.B"],
  ["src/test/b.css", "a.B"],
  ["src/test/java/a/View.java", "a.A"],
  ["src/test", "a.A"],
  ["README.md", undefined],
] as const)("%s leads to %s", ([path, id]) => {
  expect(demoAtPath(catalog, path)?.id).toBe(id);
});

test("a demo that is not there is named", () => {
  expect(() => requireDemo(catalog, "a.C")).toThrow("There is no demo a.C");
});
