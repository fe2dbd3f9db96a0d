import { expect, test } from "vitest";
import { runJava } from "../testing/run-java";

test.each([
  [
    "@Data class P { final int id; String name; boolean isOn; }",
    'P p = new P(1); p.setName("a"); p.setOn(true); return p + " " + p.isOn() + p.equals(new P(1));',
    "P(id=1, name=a, isOn=true) truefalse",
  ],
  [
    "@Value @With class P { int x; String s; }",
    'return new P(1, "a").withX(2) + " " + new P(1, null).hashCode();',
    "P(x=2, s=a) 3583",
  ],
  [
    '@Builder(toBuilder = true) @ToString class P { int x; @Builder.Default String s = "d"; }',
    "return P.builder().x(1).build().toBuilder().build();",
    "P(x=1, s=d)",
  ],
  [
    "@SuperBuilder @Getter class P extends Q { int x; } @SuperBuilder @Getter class Q { int y; }",
    "P p = P.builder().y(2).x(1).build(); return p.getX() + p.getY();",
    "3",
  ],
  [
    '@Getter @Setter @Accessors(fluent = true) @AllArgsConstructor(staticName = "of") class P { int x; }',
    "return P.of(1).x(5).x();",
    "5",
  ],
  [
    "@RequiredArgsConstructor class P { @NonNull String s; }",
    "return new P(null);",
    "throws NullPointerException",
  ],
  ["@FieldNameConstants class P { int firstName; }", "return P.Fields.firstName;", "firstName"],
  ["@FieldNameConstants class P { int firstName; }", "return P.Fields.FIRST_NAME;", "firstName"],
  [
    'class P implements Named { @Delegate Named inner = () -> "in"; } interface Named { String name(); }',
    "return new P().name();",
    "in",
  ],
  [
    '@ExtensionMethod(P.More.class) class P { static Object go() { String s = null; return s.or("b").twice(); } static class More { static String or(String a, String b) { return a == null ? b : a; } static String twice(String a) { return a + a; } } }',
    "return P.go();",
    "bb",
  ],
])("%s", async (source, body, expected) => {
  const { text, notes } = await runJava(body, {
    imports: "import lombok.*; import lombok.experimental.*;",
    classes: { P: source },
  });
  expect(notes).toEqual([]);
  expect(text).toBe(expected);
});
