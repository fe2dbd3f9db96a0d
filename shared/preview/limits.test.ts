import fc from "fast-check";
import { expect, test } from "vitest";
import { COMPONENTS } from "./components/table";
import { PREVIEW_LIMITS } from "./limits";
import { addOn, content, previewOf } from "./testing/preview-of";
import type { Preview, PreviewNode } from "./types";
import { allNodes } from "./walk";

function depthOf({ children }: PreviewNode): number {
  return 1 + Math.max(0, ...children.map(depthOf));
}

function expectWithinLimits(preview: Preview) {
  const nodes = allNodes(preview.root);
  expect(nodes.length).toBeLessThanOrEqual(PREVIEW_LIMITS.nodes);
  expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
  expect(depthOf(preview.root)).toBeLessThanOrEqual(PREVIEW_LIMITS.treeDepth + 1);
  expect(preview.skipped.length).toBeLessThanOrEqual(PREVIEW_LIMITS.remarks);
  const json = JSON.stringify(preview);
  expect(json.length).toBeLessThan(4 * PREVIEW_LIMITS.treeCharacters);
  expect(JSON.parse(json)).toEqual(preview);
}

test.each([
  ["an endless loop", `while (true) add(new Span("x"));`, ""],
  ["nested endless loops", `for (;;) for (;;) for (;;) add(new Span("x"));`, ""],
  ["recursion", `f();`, `void f() { add(new Span("x")); f(); f(); }`],
  ["a view that holds itself", `add(new Demo());`, ""],
  [
    "a deep tree",
    `Div d = this; for (int i = 0; i < 400; i++) { Div e = new Div(); d.add(e); d = e; }`,
    "",
  ],
  ["a text that doubles", `String s = "x"; for (int i = 0; i < 99; i++) { s += s; add(s); }`, ""],
  ["much text", `for (int i = 0; i < 400; i++) add(new Span("x".repeat(90000)));`, ""],
  [
    "a list that doubles",
    `var l = new ArrayList<>(List.of(1)); for (int i = 0; i < 99; i++) l.addAll(l); add("" + l);`,
    "",
  ],
  ["a list that holds itself", `var l = new ArrayList<>(); l.add(l); l.add(l); add("" + l);`, ""],
  ["a deep expression", `add("" + ${"!".repeat(3000)}true);`, ""],
  ["a long chain", `add(new StringBuilder()${".append(1)".repeat(3000)}.toString());`, ""],
  [
    "components that add one on attach",
    `add(new Grow());`,
    `class Grow extends Div { void onAttach(AttachEvent e) { add(new Grow(), new Grow()); } }`,
  ],
  [
    "a grid in each cell of a grid",
    `add(g());`,
    `Grid<Integer> g() { var g = new Grid<Integer>(); g.setItems(1, 2); g.addComponentColumn(n -> g()); return g; }`,
  ],
  [
    "listeners that feed each other",
    `var f = new IntegerField(); f.addValueChangeListener(e -> f.setValue(e.getValue() + 1)); f.setValue(0);`,
    "",
  ],
])("%s ends in a partial preview that says so", async (_, statements, members) => {
  const preview = await previewOf(`add(new H1("first"));\n${statements}`, members);
  expect(content(preview)).toMatch(/^H1"first"/);
  expect(preview.skipped).not.toEqual([]);
  expectWithinLimits(preview);
});

test("dialogs that open dialogs, and classes that extend each other, end", async () => {
  const members = `void ask() { new Dialog(new Button("a", e -> ask()), new Button("b", e -> ask())).open(); }
    static class A extends B {} static class B extends A {}`;
  expectWithinLimits(await previewOf(`add(new Button("x", e -> ask()), new A());`, members));
});

test("a call into the add-on that never ends costs only itself", async () => {
  const slow = addOn(
    "Slow",
    `class Slow extends Span { void spin() { for (;;) for (;;) for (;;) {} } }`,
  );
  const preview = await previewOf(
    `Slow slow = new Slow();\nslow.spin();\nadd(slow, new Hr());`,
    "",
    slow,
  );
  expect(content(preview)).toBe("Slow Hr");
  expect(preview.skipped).toMatchObject([{ code: "slow.spin();" }]);
});

const variable = fc.constantFrom("a", "b", "c", "this");
const atom = fc.oneof(
  variable,
  fc.constantFrom(
    ...`null true 0 -1 2 99999999999L 1.5 "" "text" "__proto__" 'c' Demo.class Alignment.END unknown() List.of(a,b) List.of("x","y")
    x->x x->a e->b.open() Demo::new a.getElement() b.getStyle() Map.of(a,b) Stream.of(1,2) Optional.of(c) Locale.US`.split(
      /\s+/,
    ),
  ),
);
const args = fc.array(atom, { maxLength: 3 }).map((values) => values.join(", "));

/** A component, then calls of its own methods with arguments of any type. */
function uses(name: string) {
  return fc.constantFrom(...COMPONENTS).chain(([type, { methods }]) => {
    const call = fc
      .tuple(fc.constantFrom(...methods.keys()), args)
      .map(([method, given]) => `c = ${name}.${method}(${given});`);
    return fc
      .tuple(args, fc.array(call, { maxLength: 12, size: "max" }))
      .map(
        ([given, calls]) => `${name} = new ${type}(${given}); add(${name});\n${calls.join("\n")}`,
      );
  });
}

const program = fc
  .tuple(uses("a"), uses("b"), uses("a"))
  .map((parts) => `Object a, b, c;\n${parts.join("\n")}`);

test("any calls of the table's methods give the same bounded plain data each time", async () => {
  await fc.assert(
    fc.asyncProperty(program, async (statements) => {
      const preview = await previewOf(statements);
      expectWithinLimits(preview);
      expect(await previewOf(statements)).toEqual(preview);
    }),
    { seed: 4, numRuns: 120 },
  );
});

test("source that is cut or spliced anywhere still gives a preview", async () => {
  const source = `for (int i = 0; i < 3; i++) { switch (i) { case 0 -> add(new Span("a" + i)); default -> add(f(i)); } }
    try { int[] n = {1, 2}; n[0] += n.length; add(String.format("%d", n[0])); } finally { List.of("x").forEach(this::add); }
    var g = new Grid<String>(); g.addColumn(s -> s.split(",")[0]).setHeader((String) null); g.setItems("a,b"); add(g);`;
  const place = fc.nat(source.length);
  await fc.assert(
    fc.asyncProperty(place, place, place, async (cut, from, to) => {
      const spliced = source.slice(0, cut) + source.slice(from, to) + source.slice(cut + 3);
      expectWithinLimits(
        await previewOf(
          `{ ${spliced} }`,
          `Div f(int n) { return n > 0 ? f(n - 1) : new Div(); }`,
        ).catch(notADemo),
      );
    }),
    { seed: 4, numRuns: 120 },
  );
});

/** A cut can leave a file in which no class is found at all. */
function notADemo(error: unknown): never {
  fc.pre(!(error instanceof Error && "code" in error && error.code === "demo-missing"));
  throw error;
}
