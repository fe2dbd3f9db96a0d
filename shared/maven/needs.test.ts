import { expect, test } from "vitest";
import { withoutComments } from "./class-names";
import { needsOf } from "./needs";

const TABLES: Record<string, string[]> = {
  "java.lang.String": [],
  "flow.ui.Div": ["add"],
  "flow.ui.Util": ["known"],
  "flow.ui.HasSize": [],
};
const needs = (code: string) =>
  needsOf(
    `package a;\n${code}`,
    {
      declares: (name) => name === "a.Own",
      hasTable: (name) => name in TABLES,
      tableLacks: (name, method) => !TABLES[name].includes(method),
      someTableHas: (method) => Object.values(TABLES).flat().includes(method),
    },
    { path: "A.java" },
  ).map(({ className, otherwise = [] }) => [className, ...otherwise].join("|"));

test.for<[string, string[]]>([
  ["import x.y.Used; import x.y.Unused; class A { Used u; Own o; String s; }", ["x.y.Used"]],
  [
    "import x.y.Outer.Inner; class A { Inner i = new p.q.Full(); }",
    ["x.y.Outer|x.y.Outer.Inner", "p.q.Full"],
  ],
  ["import static x.y.Tools.tool; class A { int i = tool(); }", ["x.y.Tools"]],
  [
    "import x.y.*; import flow.ui.*; class A<T> extends Div { Far f; Near n; class Near {} }",
    ["x.y.Far|flow.ui.Far"],
  ],
  [
    "import x.y.Mark; import x.y.Kind; import x.y.Named; @Mark(a = Kind.ONE, b = Named.class) class A {}",
    ["x.y.Named"],
  ],
  [
    'import x.y.Boot; class A { /* x.y.No */ String s = "x.y.No"; public static void main(String[] a) { Boot.run(); } }',
    [],
  ],
  ["import java.util.Rare; import com.google.gson.Rare2; class A { Rare r; Rare2 s; }", []],
  ["import flow.ui.Util; class A { int i = Util.known(); }", []],
  ["import flow.ui.Util; class A { int i = Util.lacking(); }", ["flow.ui.Util"]],
  ["import flow.ui.Util; class A { int i = Util.LACKING; }", ["flow.ui.Util"]],
  ["import flow.ui.Util.Inner; class A { Inner i; }", ["flow.ui.Util"]],
  ["import flow.ui.*; class A implements HasSize { void own() { if (true) add(); own(); } }", []],
  [
    "import flow.ui.*; class A implements HasSize { int own() { return lacking(); } }",
    ["flow.ui.HasSize"],
  ],
])("what %s needs", ([code, expected]) => {
  expect(needs(code)).toEqual(expected);
});

test("a source without its comments keeps its lines and its texts", () => {
  expect(withoutComments('/**\n * One\n */\nint/**/a; // two\nString b = "// three";')).toBe(
    '\n\n\nint a;  \nString b = "// three";',
  );
});
