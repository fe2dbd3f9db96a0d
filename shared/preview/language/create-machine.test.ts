import { describe, expect, test } from "vitest";
import { runJava } from "./testing/run-java";

async function expectKnown(body: string, expected: string, members = "") {
  const { text, notes } = await runJava(body, {
    members,
    imports: "import java.util.function.*; import java.lang.annotation.*;",
  });
  expect(notes.map(({ reason }) => reason)).toEqual([]);
  expect(text).toBe(expected);
}

describe("numbers keep Java's widths", () => {
  test.each([
    ["1L << 40", "1099511627776"],
    ["1 << 40", "256"],
    ["2147483647 + 1", "-2147483648"],
    ["(byte) 200", "-56"],
    ["1f / 3", "0.33333334"],
    ["1.0 / 3", "0.3333333333333333"],
    ["-7 / 2 + -7 % 2", "-4"],
    ["'a' + 1", "98"],
    ["(char) ('a' + 1)", "b"],
    ["\"\" + 'a' + 1 + 2L + 1e10 + null", "a121.0E10null"],
    ["(int) 1e20", "2147483647"],
    ["true ? 1 : 2.0", "1.0"],
    ["true ? 65 : 'x'", "A"],
    ["-1 >>> 28", "15"],
    ["-0.0", "-0.0"],
    ["0.0 / 0 == 0.0 / 0", "false"],
    ["1 / 0", "throws ArithmeticException"],
  ])("%s is %s", (expression, expected) => expectKnown(`return ${expression};`, expected));
});

describe("statements", () => {
  test.each([
    ["byte b = 127; b++; b += 1.5; return b;", "-126"],
    ['double d = 1; long[] a = {1, 2}; a[1] *= 3; return d + " " + a[1] + a.length;', "1.0 62"],
    [
      "int n = 0; out: for (int i = 0; ; i++) for (int j = 0; j < 3; j++) { if (j > i) continue out; if (i == 2) break out; n++; } return n;",
      "3",
    ],
    ["int n = 0; do n++; while (n < 0); for (int x : new int[] {1, 2}) n += x; return n;", "4"],
    [
      'String s = ""; switch (2) { case 1: s += "a"; case 2: s += "b"; case 3: s += "c"; break; default: s += "d"; } return s;',
      "bc",
    ],
    ['return switch ("b") { case "a" -> 1; case "b", "c" -> { yield 2; } default -> 3; };', "2"],
    [
      'String s = ""; try { try { int[] a = {}; a[0] = 1; } finally { s += "f"; } } catch (IllegalStateException | IndexOutOfBoundsException e) { s += e.getMessage(); } return s;',
      "fIndex 0 out of bounds for length 0",
    ],
    ["try { return 1; } finally { int[][] grid = new int[2][3]; grid[1][2]++; }", "1"],
    [
      'String[] s = {""}; try (AutoCloseable a = () -> s[0] += "a"; AutoCloseable b = () -> s[0] += "b") { s[0] += "-"; } return s[0];',
      "-ba",
    ],
    ["Object o = null; return o.toString();", "throws NullPointerException"],
    ['Object o = "a"; return (Integer) o;', "throws ClassCastException"],
    ["Integer boxed = null; int n = boxed; return n;", "throws NullPointerException"],
    ["Integer boxed = null; return boxed == null;", "true"],
    [
      "DoubleSupplier one = () -> 1; Function<Integer, Integer> twice = x -> x * 2; return one.getAsDouble() + twice.andThen(twice).apply(3);",
      "13.0",
    ],
    [
      "int k = 3; class Adder { int add(int x) { return x + k; } } IntUnaryOperator f = new Adder()::add; return f.applyAsInt(1);",
      "4",
    ],
    [
      "int k = 3; Supplier<Object> s = new Supplier<>() { int n = k; public Object get() { return ++n; } }; s.get(); return s.get();",
      "5",
    ],
  ])("%s", (body, expected) => expectKnown(body, expected));
});

describe("classes", () => {
  test("an overload is chosen by the declared type, and an override by the object", () =>
    expectKnown(
      'Object o = "x"; Integer boxed = 1; Base<String> b = new Sub(); return f(o) + f("x") + f(1) + f(boxed) + f(\'c\') + f(1, 2) + b.pass("x");',
      "OSLOLVsub",
      `static String f(Object o) { return "O"; } static String f(String s) { return "S"; }
       static String f(long n) { return "L"; } static String f(int... n) { return "V"; }
       static class Base<T> { String g(T t) { return "base"; } String pass(T t) { return g(t); } }
       static class Sub extends Base<String> { String g(String s) { return "sub"; } }`,
    ));

  test("objects are set up in Java's order", () =>
    expectKnown(
      "new B(); return log;",
      "A0 init B(1) B()",
      `static String log = "";
       static class A { A() { log += "A" + n(); } int n() { return -1; } }
       static class B extends A { int n = 5; { log += " init"; } B() { this(1); log += " B()"; } B(int x) { log += " B(" + x + ")"; } int n() { return n; } }`,
    ));

  test("an inner class sees its outer object, and a private method is not overridden", () =>
    expectKnown(
      "return new Sub().new Inner().name();",
      "outer7",
      `static class Outer { int n = 7; private String own() { return "outer"; } class Inner { String name() { return own() + Outer.this.n; } } }
       static class Sub extends Outer { String own() { return "sub"; } }`,
    ));

  test("enums have constructors, bodies and switches", () =>
    expectKnown(
      'return Op.valueOf("NEG").of(2) + Op.values()[0].sign + Op.NEG.ordinal() + switch (Op.ID) { case ID -> Op.ID; default -> null; };',
      "-2+1ID",
      'enum Op { ID("+"), NEG("-") { int of(int x) { return -x; } }; final String sign; Op(String sign) { this.sign = sign; } int of(int x) { return x; } }',
    ));

  test("records print, compare and match", () =>
    expectKnown(
      'Object o = new P(-1, "a"); return o + " " + o.equals(new P(1, "a")) + switch (o) { case P(int x, var s) when x > 1 -> "big"; case P(int x, String s) -> s + x; default -> ""; };',
      "P[x=1, s=a] truea1",
      "record P(int x, String s) { P { if (x < 0) x = -x; } }",
    ));

  test("a record's last component may take any number of values", () =>
    expectKnown(
      "return new Row(1, 2).cells().length + new Line().cells().length;",
      "2",
      "record Row(int... cells) {} record Line(int... cells) { Line {} }",
    ));

  test("a type variable may stand before ::", () =>
    expectKnown(
      "return named(Size.S);",
      "S",
      "enum Size { S } static <E extends Enum<E>> String named(E e) { Function<E, String> f = E::name; return f.apply(e); }",
    ));

  test("a class may give its superclass one of its own members", () =>
    expectKnown(
      "return new Form().name();",
      "base",
      'static class Base<T> { String name() { return "base"; } } static class Form extends Base<Form.Account> { record Account() {} }',
    ));

  test("reflection reads annotations and calls methods", () =>
    expectKnown(
      'return T.class.getAnnotation(Mark.class).size() + T.class.getName() + T.class.getMethod("hello", int.class).invoke(T.class.getConstructor().newInstance(), 2);',
      "3a.Main$T3",
      "@Retention(RetentionPolicy.RUNTIME) @interface Mark { int size() default 3; } @Mark public static class T { public int hello(int n) { return n + 1; } }",
    ));
});

describe("a turn ends at its limits, with the line", () => {
  test.each([
    ["while (true) { }", /too long/],
    ["try { return deeper(); } catch (Throwable e) { return 0; }", /too deeply/],
    ["return new long[2000000000];", /too much memory/],
    ['String s = "x"; while (true) s += s;', /too much memory/],
  ])("%s", async (body, message) => {
    const { outcome } = await runJava(body, {
      members: "static int deeper() { return deeper(); }",
    });
    expect(outcome).toMatchObject({ kind: "limit", message: expect.stringMatching(message) });
    expect(outcome.kind === "limit" && outcome.trace[0]?.line).toBeGreaterThan(1);
  });
});

test("100,000 rows and 390 nested calls are within the limits", () =>
  expectKnown(
    'Row[] rows = new Row[100_000]; for (int i = 0; i < rows.length; i++) rows[i] = new Row(i, "Row " + i, new Place(i % 7, depth(10))); return rows[99_999].name() + " " + depth(390);',
    "Row 99999 390",
    "record Place(int x, int y) {} record Row(int id, String name, Place place) {} static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }",
  ));

test("a plain object's text has a hash code that is sample data", async () => {
  const members = "static class Box {}";
  const body = `Box box = new Box(); return box + " " + box + " " + new Box();`;
  const { text, notes } = await runJava(body, { members });
  const [first, again, other] = text.split(" ");
  expect(first).toMatch(/^a\.Main\$Box@[\da-f]+$/);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
  expect(new Set(notes.map(({ kind }) => kind))).toEqual(new Set(["sample-data"]));
});
