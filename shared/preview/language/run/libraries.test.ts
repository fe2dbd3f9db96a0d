import { expect, test } from "vitest";
import { nativeClass } from "../library/native-class";
import { runJava, UNKNOWN } from "../testing/run-java";

const library = [
  nativeClass("ui.HasText", { kind: "interface", methods: { "String getText()": () => "table" } }),
  nativeClass("ui.Label", {
    implements: ["ui.HasText"],
    statics: { "String origin()": () => "table" },
  }),
];
const sources = {
  "ui.HasText": `package ui; public interface HasText {
    default String getText() { return "source"; } default String shout() { return getText() + "!"; } default int width() { return 0; } }`,
  "ui.HasHelp": `package ui; public interface HasHelp extends HasText { default String help() { return shout() + "?"; } }`,
  "ui.Label": `package ui; public class Label implements HasHelp { public static final int LONGEST = 80; int width = 5;
    public static String origin() { return "source"; } public static String twice() { return origin() + origin(); }
    public int width() { return width; } }`,
  "lib.Tools": `package lib; public class Tools {
    static final Object UNUSED = far.Away.thing();
    public static int checked(int n) { if (n < 0) throw new IllegalArgumentException(); return n; }
    public static Object lost() { return far.Away.thing(); }
    public static int endless(int[] cells) { while (true) cells[0]++; }
    public static int deep() { return deep(); }
    public static int large() { return new long[2000000000].length; }
    public static boolean equal(Object a, Object b) { if (a == b) return true; return a != null && a.equals(b); } }`,
  "lib.Stuck": `package lib; public class Stuck { public static int first = Tools.deep(); public static String second = "b".toString(); }`,
};
const run = (body: string) =>
  runJava(body, { library, sources, imports: "import ui.*; import lib.*;" });

test.each([
  ["return new Label().getText() + Label.origin();", "tabletable"],
  ["return new Label().shout();", "table!"],
  ["return new Label().help();", "table!?"],
  ["Object label = new Label(); return label instanceof HasHelp;", "true"],
  ["return Label.twice() + Label.LONGEST;", "tabletable80"],
  ['String a = "a"; return Tools.equal(a + 1, a + 1) + " " + Tools.checked(1);', "true 1"],
])("a table comes first, and the real source fills its gaps: %s", async (body, expected) => {
  const { text, notes } = await run(body);
  expect(notes).toEqual([]);
  expect(text).toBe(expected);
});

test("a method that needs the real fields does not run, nor the default that it overrides", async () => {
  expect((await run("return new Label().width();")).text).toBe(UNKNOWN);
});

test("a failure inside a library has the repository's line", async () => {
  const line = { path: "src/main/java/a/Main.java", line: 3 };
  expect((await run("\nreturn Tools.lost();")).notes).toMatchObject([{ trace: [line] }]);
  expect((await run("\nreturn Tools.checked(-1);")).outcome).toMatchObject({
    throwable: { trace: [line] },
  });
});

test.each([
  ["Tools.endless(new int[1])", /too long.*Tools/],
  ["Tools.deep()", /too deeply.*Tools/],
  ["Tools.large()", /too much memory.*Tools/],
])("%s becomes unknown, again and again, and the rest runs", async (call, reason) => {
  const { text, notes } = await run(`int n = 0; for (; n < 20; n++) ${call}; return n;`);
  expect(text).toBe("20");
  expect(notes).toMatchObject([{ reason: expect.stringMatching(reason), trace: [{ line: 2 }] }]);
});

test("what a stopped call was changing is unknown", async () => {
  expect((await run("return Stuck.second.toString();")).text).toBe(UNKNOWN);
});

test("an endless loop in the repository still ends the turn", async () => {
  expect((await run("while (true) Tools.deep();")).text).toBe("limit");
});

test("a library may scan a table's class, where the repository's code gives up", async () => {
  const scan = `String found = ""; for (var each : type.getDeclaredMethods()) found += each.getName(); return found;`;
  const options = {
    library,
    sources: {
      "lib.Scan": `package lib; public class Scan { public static String of(Class<?> type) { ${scan} } }`,
    },
  };
  const { text, notes } = await runJava("return lib.Scan.of(ui.Label.class);", options);
  expect([text, notes.map(({ kind }) => kind)]).toEqual(["origin", ["assumed"]]);
  expect((await runJava(`Class<?> type = ui.Label.class; ${scan}`, options)).text).toBe(UNKNOWN);
});

test("imports bring a name from each class that has it, and no class that is hidden", async () => {
  const classes = {
    "p.Texts": `package p; public class Texts { public static String kind(String s) { return "text"; } }`,
    "q.Counts": `package q; public class Counts { public static String kind(int n) { return "count"; } }`,
    "p.Name": `package p; class Name { static String get() { return "hidden"; } }`,
    "q.Name": `package q; public class Name { public static String get() { return "public"; } }`,
  };
  const imports =
    "import static p.Texts.kind; import static q.Counts.kind; import p.*; import q.*;";
  const { text } = await runJava('return kind("a") + kind(1) + Name.get();', {
    sources: classes,
    imports,
  });
  expect(text).toBe("textcountpublic");
});
