import { expect, test } from "vitest";
import { createJavaParser } from "../../main/java/java-parser";
import { testParser, testWasm } from "../testing/repository";
import { JavaTrees } from "./java-trees";
import { JAVA_LIMITS } from "./limits";

async function watched() {
  const parse = await testParser();
  const parsed: string[] = [];
  const trees = new JavaTrees((text) => (parsed.push(text), parse(text)));
  return { trees, parsed };
}

test("a body is parsed only when something looks inside it", async () => {
  const { trees, parsed } = await watched();
  const text = '/* { */ @A({"}"})\nclass B extends C { void d() {} }';
  const [type] = trees.file("B.java", text).types;
  expect([type?.name, type?.superclassName, type?.annotations[0]?.name]).toEqual(["B", "C", "A"]);
  expect(parsed.join()).not.toContain("void");
  expect(type?.methods("d")).toHaveLength(1);
});

test("a file's later top-level types are found", async () => {
  const { trees } = await watched();
  const { types } = trees.file("A.java", "record A(int a) {} enum B {} @interface C {}");
  expect(types.map(({ name }) => name)).toEqual(["A", "B", "C"]);
});

test.for([
  "void a( {",
  "void a() { if (",
  'String a = "b;',
  "} } }",
  "/* open",
  "class In {} int a = (;",
])("a class keeps its annotations with `%s` in its body", async (broken) => {
  const { trees } = await watched();
  const file = trees.file("A.java", `@Route("a")\nclass A {\n${broken}\n`);
  expect(file.types[0]?.annotation("Route")).toBeDefined();
  expect(trees.problemsOf(file, file.tree)).toMatchObject([{ code: "java-syntax" }]);
});

// The parser's memory grows with the square of a run of `<`.
test.for(["(", "a<"])("nesting `%s` past the limit is refused by name", async (opening) => {
  const { trees } = await watched();
  const file = trees.file("A.java", `@Route class A {\nint a = ${opening.repeat(50_000)}`);
  expect(file.types[0]).toMatchObject({ name: "A", members: [] });
  expect(trees.problems()).toMatchObject([
    { line: 2, code: "too-deep", message: expect.stringContaining("limit of 200") },
  ]);
});

test("a file past the limit of parsed text is refused by name, and a small one still reads", async () => {
  const { trees } = await watched();
  trees.file("A.java", `${" ".repeat(JAVA_LIMITS.parsedCharacters)}class A {}`);
  expect(trees.file("B.java", "class B {}").types).toHaveLength(1);
  expect(trees.problems()).toMatchObject([{ path: "A.java", code: "too-much-java" }]);
});

test("a parse that runs out of time is refused, and the next starts afresh", async () => {
  const trees = new JavaTrees(await createJavaParser(testWasm(), -1));
  trees.file("A.java", "class A {} ".repeat(1000));
  expect(trees.file("B.java", "class B {}").types[0]?.name).toBe("B");
  expect(trees.problems()).toMatchObject([{ path: "A.java", code: "parse-too-slow" }]);
});
