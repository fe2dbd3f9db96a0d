import { expect, test } from "vitest";
import { INVALID, label, member, VALID } from "../testing/java-syntax";
import { testParser } from "../testing/repository";
import { JavaIndex } from "./java-index";
import { parts } from "./syntax";

async function read(text: string) {
  const java = new JavaIndex(new Map([["A.java", text]]), await testParser());
  const file = java.file("A.java")!;
  const problems = [...java.trees.problems(), ...java.trees.problemsOf(file, file.tree)];
  const nodes = (type: string) => file.tree.rootNode.descendantsOfType(type);
  return { file, nodes, lines: [...new Set(problems.map(({ line }) => line))] };
}

const titled = (texts: readonly string[]) =>
  texts.map((text) => [text.split("\nsealed interface S")[0], text] as const);

test.for(titled(VALID))("%j is valid", async ([, text]) => {
  expect((await read(text)).lines).toEqual([]);
});

test.for(titled(INVALID))("%j is not", async ([, text]) => {
  expect((await read(text)).lines).toEqual([2]);
});

test("a module's import names no class", async () => {
  const { file } = await read("import module java.base; import module.B; class A {}");
  expect(file.imports).toEqual({
    single: new Map([["B", "module.B"]]),
    wildcards: [],
    modules: ["java.base"],
  });
});

test("mended nodes give the text as it was written", async () => {
  const late = await read(member("A() { int n = 1; super(n); }"));
  expect(late.nodes("method_invocation").map(({ text }) => text)).toEqual(["super(n)"]);
  const record = await read(label("case S.Pair(S.None(), final S b)"));
  expect(record.nodes("record_pattern").map((node) => parts(node)[0]?.text)).toEqual([
    "S.Pair",
    "S.None",
  ]);
  expect((await read(label("case S.None()"))).nodes("record_pattern")).toHaveLength(1);
  const several = await read(label("case String _, S.Dot(int _)"));
  expect(parts(several.nodes("switch_label")[0]).map(({ type, text }) => [type, text])).toEqual([
    ["identifier", "String _"],
    ["method_invocation", "S.Dot(int _)"],
  ]);
});
