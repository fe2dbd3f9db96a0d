import { expect, test } from "vitest";
import { classes, repositoryOf } from "../testing/repository";
import { constantValue } from "./constants";
import { argumentsOf } from "./syntax";

const OTHERS = {
  ...classes({
    Base: 'class Base { static final String INHERITED = "base"; }',
    Names:
      'interface Names { String OF_INTERFACE = "interface"; class In { static final int N = 7; } }',
  }),
  "src/main/java/b/Far.java": 'package b; class Far { static final String A = "a", B = A + "b"; }',
  "src/main/java/b/Wild.java": 'package b; class Wild { static final String W = "w"; }',
};

/** The value that the code passes to `use`. */
async function valueIn(members: string) {
  const A = `import static b.Far.B; import static b.Wild.*; class A extends Base implements Names { ${members} }`;
  const { java } = await repositoryOf({ ...OTHERS, ...classes({ A }) });
  const type = java.find("a.A", "")!;
  return constantValue(java, argumentsOf(type.calls("use")[0])[0], type);
}

test.for([
  [String.raw`"a\tb\u00e9\"\101"`, 'a\tbé"A'],
  ['"""\n    one\n      two \\\n    three"""', "one\n  two three"],
  [`("a" /* c */ + 1) + 'c'`, "a1c"],
  ['1 + 2 + "x"', "3x"],
  ["-1_000L", -1000],
  ["0x1F", 31],
  ["2.5f", 2.5],
  ["true", true],
  ["INHERITED", "base"],
  ["OF_INTERFACE", "interface"],
  ["Names.In.N", 7],
  ["b.Far.A", "a"],
  ["B", "ab"],
  ["W", "w"],
  ["name()", undefined],
  ["Unknown.NAME", undefined],
] as const)("%s is %s", async ([expression, value]) => {
  expect(await valueIn(`A() { use(${expression}); }`)).toBe(value);
});

test.for([
  ["a local", 'A() { String x = "l"; use(x); }', "l"],
  ["a local that hides a field", 'final String x = "f"; A() { String x = "l"; use(x); }', "l"],
  [
    "a field, past another block's local",
    'final String x = "f"; A() { { String x = "l"; } use(x); }',
    "f",
  ],
  ["a field named with this", 'final String x = "f"; A(String x) { use(this.x); }', "f"],
  ["a reassigned local", 'A() { String x = "l"; x += "m"; use(x); }', undefined],
  ["a field that is not final", 'String x = "f"; A() { use(x); }', undefined],
  ["a parameter", 'final String x = "f"; A(String x) { use(x); }', undefined],
  ["a lambda's parameter", 'final String x = "f"; A() { each((x, y) -> use(x)); }', undefined],
  ["a loop's variable", 'final String x = "f"; A() { for (String x : all) use(x); }', undefined],
  ["constants in a circle", "static final String X = Y, Y = X; A() { use(X); }", undefined],
] as const)("%s", async ([, members, value]) => {
  expect(await valueIn(members)).toBe(value);
});

test("constants that double each other end as unknown", async () => {
  const doubling = Array.from(
    { length: 60 },
    (_, n) => `static final String C${n + 1} = C${n} + C${n};`,
  );
  const members = `static final String C0 = ""; ${doubling.join(" ")} A() { use(C60); }`;
  expect(await valueIn(members)).toBeUndefined();
});
