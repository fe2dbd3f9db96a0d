import { expect, test } from "vitest";
import { nativeClass } from "../library/native-class";
import { runJava, UNKNOWN } from "../testing/run-java";
import { javaError } from "../values/signals";
import { JavaObject, type Value } from "../values/value";

class Bag extends JavaObject {
  items: Value[] = [];
  title: string | null = null;
}

const table = {
  allocate: () => new Bag("b.Bag"),
  methods: {
    "void add(Object)": ({ self }: { self: Bag }, item: Value) => void self.items.push(item),
    "void setItems(T?...)": ({ self }: { self: Bag }, items: Value[]) => void (self.items = items),
    "void setItems(Bag)": () => {},
    "void setItems(Bag, Runnable/0)": () => {},
    "E get(int)": ({ self }: { self: Bag }, index: number) => self.items[index],
    "int size()": ({ self }: { self: Bag }) => self.items.length,
    "void setTitle(String)": ({ self }: { self: Bag }, title: string) => void (self.title = title),
    "Object getItemByKey(String)": () => null,
    "void select(int)": ({ self }: { self: Bag }, index: number) => {
      if (index >= self.items.length) throw javaError("IllegalStateException");
    },
    "String getTitle()": ({ self }: { self: Bag }) => self.title,
  },
};
const library = [
  nativeClass("b.Bag", table),
  nativeClass("b.Panel", { ...table, changes: "by-property" }),
];
const members = `static int total; static class Box { int n; int other; Box next; void bump() { n++; } }
  static void fill(Bag bag) { bag.add(1); } static int look(Bag bag) { return bag.size(); }
  static void countDown(int n) { total++; countDown(n - 1); }
  static class Fill { Bag bag; Bag other = new Bag(); Fill(String hex) { this(Far.of(hex)); } Fill(Far far) { bag = new Bag(); } Fill(int n) {} }
  static class Pane extends Panel { Bag bag = new Bag(); Bag late; Pane(Far far) {} Pane(int n) {} }
  static class Heir extends Pane { Heir() { super(Far.thing()); } }
  static class Stranger extends Far { Bag bag; }
  static String kind(Object o) { return "object"; } static String kind(String s) { return "string"; }
  static int pick() { if (Far.away()) return 1; total = 5; return 2; }`;
const run = (body: string) =>
  runJava(body, { library, members, imports: "import b.*; import far.Far;" });

test.each([
  "int n = 1; if (Far.away()) n = 2; return n;",
  "Bag bag = new Bag(); if (Far.away()) fill(bag); return bag.size();",
  "Bag bag = new Bag(); Far.take(bag); return bag.size();",
  "Bag bag = new Bag(); bag.add(Far.thing()); return bag.size();",
  "Box box = new Box(); Bag bag = new Bag(); bag.add(box); Far.take(bag); return box.n;",
  "Box box = new Box(); Bag bag = new Bag(); bag.add(box); ((Box) bag.get(Far.index())).bump(); return box.n;",
  "Box box = new Box(); box.next = new Box(); while (Far.away()) { Box alias = box.next; alias.n = 1; } return box.next.n;",
  "Box box = new Box(); Far.items().forEach(item -> box.bump()); return box.n;",
  "Box box = new Box(); Far.run(box::bump); return box.n;",
  "int[] a = {1}; for (Object o : Far.items()) a[0]++; return a[0];",
  "if (Far.away()) countDown(3); return total;",
  "return pick();",
  "pick(); return total;",
  "int n = 0; for (int i = 0; i < 3; i++) { if (Far.away()) break; n++; } return n;",
  "int n = 0; boolean b = Far.away() && n++ > 0; return n;",
  "int n = 0; switch (Far.index()) { case 1: n = 1; } return n;",
  "int n = 0; try { Far.take(1); } catch (Exception e) { n = 1; } return n;",
  "try { Far.take(1); return true; } catch (Exception e) { return false; }",
  'Panel panel = new Panel(); if (Far.away()) panel.setTitle("a"); return panel.getTitle();',
  'String a = "a"; return a + "b" == "ab";',
  "Integer a = 1000, b = 1000; return a == b;",
  "Bag bag = new Bag(); bag.setItems(Far.thing(), () -> {}); return bag.size();",
  "Bag bag = new Bag(), other = Far.thing(); bag.setItems(other); return bag.size();",
])("unknown: %s", async (body) => expect((await run(body)).text).toBe(UNKNOWN));

test.each([
  'return new Fill("#fff").bag.size();',
  'return new Fill("#fff").other.size();',
  "return new Pane(Far.thing()).bag.size();",
  "return new Heir().bag.size();",
  "Pane pane = new Pane(1); Far.inject(pane); return pane.late.size();",
  "Stranger stranger = new Stranger(); return stranger.bag.size();",
  'Panel panel = new Panel(); panel.setItems(Far.items()); return panel.getItemByKey("a").toString();',
  "Panel panel = new Panel(); panel.setItems(Far.items()); panel.select(0); return panel.getItemCount();",
])("no exception follows from something unknown: %s", async (body) =>
  expect((await run(body)).text).toBe(UNKNOWN),
);

test.each([
  ["Pane pane = new Pane(1); return pane.late.size();", "throws NullPointerException"],
  ["new Panel().select(0); return 1;", "throws IllegalStateException"],
])("an exception that follows from nothing unknown stays: %s", async (body, expected) =>
  expect((await run(body)).text).toBe(expected),
);

test("an overload that depends on a type that no table tells is not guessed", async () => {
  const { text, notes } = await run('Bag bag = new Bag(); bag.add("s"); return kind(bag.get(0));');
  expect(text).toBe(UNKNOWN);
  expect(notes[0]?.reason).toMatch(/declared type of an argument.*kind/);
});

test.each([
  ["Bag bag = new Bag(); if (Far.away()) look(bag); return bag.size();", "0"],
  ["Box box = new Box(); if (Far.away()) box.bump(); return box.other;", "0"],
  ["int n = 1; if (Far.away()) n = 2; n = 3; return n;", "3"],
  ["int n = 0; for (int i = 0; i < 3; i++) { n++; if (Far.away()) continue; } return n;", "3"],
  ["Box box = new Box(); Far.thing().addClickListener(e -> box.bump()); return box.n;", "0"],
  [
    'Panel panel = new Panel(); Far.take(panel); panel.setTitle("b"); return panel.getTitle();',
    "b",
  ],
])("still known: %s", async (body, expected) => expect((await run(body)).text).toBe(expected));

test("giving up is reported once, with its line", async () => {
  const { notes } = await run("int n = 0;\nObject far = Far.thing();\nfar.toString(); return n;");
  expect(notes).toMatchObject([
    {
      kind: "gave-up",
      reason: "The preview does not know Far.thing.",
      trace: [{ line: 3 }],
    },
  ]);
});
