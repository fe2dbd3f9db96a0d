import { expect, test } from "vitest";
import { classes, repositoryOf } from "../testing/repository";
import { lineage, resolveType } from "./resolve-type";

const FILES = {
  ...classes({
    X: "class X {} class Second {}",
    Base: "class Base { // a helper class\n static class Inherited {} }",
  }),
  "src/main/java/b/X.java": "package b; class X { class In {} }",
  "src/main/java/b/Y.java": "package b; class Y {}",
  "src/main/java/elsewhere/Z.java": "package b; class Z {}",
};

test.for([
  ["X", "class A {}", "a.X"],
  ["X", "import b.X; class A {}", "b.X"],
  ["X", "import b.*; class A {}", "a.X"],
  ["X", "import b.X; class A { class X {} }", "a.A.X"],
  ["X", "import other.X; class A {}", undefined],
  ["Y", "import b.*; class A {}", "b.Y"],
  ["Y", "// import b.Y;\nclass A {}", undefined],
  ["Z", "import b. /* odd */ Z; class A {}", "b.Z"],
  ["In", "import b.X.In; class A {}", "b.X.In"],
  ["In", "import static b.X.*; class A {}", "b.X.In"],
  ["b.X.In", "class A {}", "b.X.In"],
  ["Second", "class A {}", "a.Second"],
  ["Inherited", "class A extends Base {}", "a.Base.Inherited"],
] as const)("%s in `%s` is %s", async ([name, A, expected]) => {
  const { java } = await repositoryOf({ ...FILES, ...classes({ A }) });
  expect(resolveType(java, name, java.find("a.A", "")!)?.qualifiedName).toBe(expected);
});

test("of two modules with one class name, a class sees its own module's", async () => {
  const sources = { A: "class A {}", X: "class X {}" };
  const { java } = await repositoryOf({ ...classes(sources, "one/"), ...classes(sources, "two/") });
  for (const module of ["one", "two"]) {
    const scope = java.file(`${module}/src/test/java/a/A.java`)!.types[0];
    expect(resolveType(java, "X", scope)?.file.path).toBe(`${module}/src/test/java/a/X.java`);
  }
});

test.for([
  [{ A: "class A extends B<C<D>> {}", B: "class B<T> extends Div {}" }, ["A", "B"]],
  [{ A: "class A extends A {}" }, ["A"]],
  [{ A: "class A extends B {}", B: "class B extends A {}" }, ["A", "B"]],
  [{ A: "class A extends A.In { class In {} }" }, ["A", "In"]],
] as const)("the lineage of %j ends", async ([sources, names]) => {
  const { java } = await repositoryOf(classes(sources));
  expect(lineage(java, java.find("a.A", "")!).map(({ name }) => name)).toEqual(names);
});
