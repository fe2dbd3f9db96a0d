const TYPES = `sealed interface S { record Dot(int size) implements S {} record None() implements S {}
record Box<T>(T item) implements S {} record Pair(S a, S b) implements S {} }
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface N { int value() default 0; }
@interface M {}`;

export const member = (code: string): string => `class A {\n${code}\n}\n${TYPES}`;
export const body = (code: string): string =>
  member(`void run(Object o, S s, int n, boolean b) throws Exception { ${code} }`);
export const label = (code: string): string => body(`switch (o) { ${code} -> { } default -> { } }`);

/** JDK 25's compiler accepts each of these, with preview features on. */
export const VALID: readonly string[] = [
  "import module java.base;\nimport module /* c */ java.sql;\nclass A { List<String> a; }",
  "package module.open; import module.open.A.B; class A { static class B {} module.open.A a; }",
  "package record.with; class A { void a() { record.with.A a = new record.with.A(); } }",
  'String[] names = { "a" };\nvoid main() { IO.println(names[0]); }',
  "void main() {}\nrecord P(int x) {}\nprivate static final int N = 1;",
  '/// A *Markdown* comment, with /* and "\nclass A {}',
  "class A {}\n\u001a",
  "@ interface A { record R(int x) {} int x() default 1; }",
  "sealed interface A permits B, C {} non-sealed class B implements A {} record C() implements A {}",
  member("A(int n) { if (n < 0) throw new Error(); super(); }"),
  member("A(int n) { if (n < 0) { n = 0; } this(); } A() { super(); }"),
  member('<T> A(T t) {} A() { int n = 1; <String>this("" + n); }'),
  member("class In {} static class B extends In { B(A a) { a.hashCode(); a.super(); } }"),
  member("int n; A() { this.n = 1; class L { } super(); }"),
  member(
    "void a(String @N ... names) {} void b(int @N [] @N(1) @A.O... n) {} " +
      "@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface O {}",
  ),
  member("record R(String @N ... names) { R { } }"),
  member("void a(@N A this, final java.util.@N List<@N ? extends @N Object> l) {}"),
  member("int a()[] { return null; } <T> @N T b() { return null; }"),
  member("interface I { enum E { A, } record R() {} } enum F { ; static int a; }"),
  label("case S.Dot(int size)"),
  label("case S.None()"),
  label("case S . Dot(var size) when size > 1"),
  label("case S.\nDot(int size)"),
  label("case S.Pair(S.Dot(int a), S.Pair(S.None(), _))"),
  label("case S.Box<?>(String[] t)"),
  label("case S.Box<?>(S.Box<?>(S.Dot(int _)))"),
  label("case S.Dot(final int size)"),
  label("case S.Dot(@M final int size)"),
  label("case final String t"),
  label("case @M String t when b"),
  label("case String t when (b)"),
  label("case String t when !b && b"),
  label("case String when when when.isEmpty()"),
  label("case java.util.List<?> l when l.stream().anyMatch(x -> b)"),
  label("case String _"),
  label("case int[] _, java.util.Map<?, ?> _"),
  label("case S.Dot _, S.None _ when b"),
  label("case S.Dot(_), S.Pair(S.Dot(int _), var _),\nS.None()"),
  body("switch (o) { case String _, Integer _: break; case null, default: break; }"),
  body("switch (o) { case S.Dot(int size) when size > 0: break; default: }"),
  body("switch (o) { case Thread.State.NEW -> n++; case null, default -> n--; }"),
  body("switch (n) { case byte small -> { } case int large -> { } }"),
  body("b = o instanceof S.Dot(int size) && size > 0;"),
  body("b = !(s instanceof S.Pair(S.None(), final S rest));"),
  body(
    "b = o instanceof @M final String t || o instanceof final @M Integer i || n instanceof byte;",
  ),
  body("n = o instanceof S.None() ? 1 : 2;"),
  body("int _ = 1; var _ = o; for (var _ : new int[0]) { } for (int _ = 0; b; ) { }"),
  body("try (var _ = (AutoCloseable) o) { } catch (Error _) { }"),
  body(
    "java.util.function.BinaryOperator<S> f = (_, _) -> s, g = (S _, S _) -> s, h = (var _, var _) -> s;",
  ),
  body("java.util.function.UnaryOperator<S> f = _ -> s;"),
  body(
    "n = switch (n) { case 1, 2: yield -1; case 3: yield (n); case 4: yield ++n; case 5: yield (int) 1L; default: yield .5 > n ? 1 : 2; };",
  ),
  body("record R(int x) {} enum E { A } interface I {} final record Q<T>(T t) {}"),
  body(
    "int record = 1, sealed = 2, permits = 3, when = 4, var = 5, yield = 6, to = 7; when = permits; record++; sealed = yield;",
  ),
  body("open: for (;;) { record: for (;;) { break open; } }"),
  body(
    "long a = 1__000L + 0_7 + 0x1__f + 0b1__0; double d = 1__0.0__1e1__0 + 0x1.8p1_0 + 09.5 + 1.f + 00f;",
  ),
  body(
    String.raw`int \u0061b = 1, €uro = 2, £ = 3, 𝒳 = 4\u003b String t = "\uuu0041\s\\uu"; char c = '\u0041';`,
  ),
  body('String t = """\n  a "b" ""c"" \\"""\n  d \\\n  "\\n" \\s""";'),
  body('String t = """\n  "a\\\\" // b\n  """ + """\n""";'),
  body("(n) = 1; (n)++; ((n)) += 2;"),
  body(
    "Runnable r = (Runnable & java.io.Serializable) () -> { }; o = (Object & Comparable<String>) (String) o;",
  ),
  body(
    "o = (java.util.function.IntFunction<int[]>) int[]::new; o = new int @N [1] @N []; o = int[].class;",
  ),
];

/** It refuses each of these, for the syntax of line 2. */
export const INVALID: readonly string[] = [
  "package a;\nimport module java.base\nclass A {}",
  member("A() { int n = 1; super(; }"),
  member("A() { int n = ; super(); }"),
  member("void a(String @N ... ) {}"),
  label("case S.Dot(int size"),
  label("case S.Dot(int size,)"),
  label("case S.Dot(int a int b)"),
  label("case String a, Integer b"),
  label("case String _, "),
  body("b = o instanceof S.Dot(int);"),
  body("n = 1__;"),
  body("n = “1”;"),
];
