import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";

const IMPORT = "import com.vaadin.flow.router.Route;";

test.for([
  "String a = getClass().getAnnotation(Route.class).value();",
  "void a(Route... routes) {}",
  "String a = Route.NAMING_CONVENTION;",
  '// show-source @Route("b")',
  "/** See {@link Route#value()}. */",
])("an import stays for %s", (use) => {
  expect(clean([IMPORT, '@Route("a")', "class A {", use, "}"]).lines[0]).toBe(IMPORT);
});

test.for([
  'String a = "Route"; // Route',
  "Route a; // hide-source",
  "// #if vaadin eq 0\nRoute a;\n// #endif",
  "other.Route a; Routeé b; RouteData c;",
  '// show-source a("Route");',
])("an import goes despite %s", (text) => {
  expect(clean([IMPORT, '@Route("a")', "class A {", text, "}"]).lines[0]).toBe("class A {");
});

test("Kotlin's import under another name stays while that name is used", () => {
  const lines = ["import com.vaadin.flow.router.Route as Path", '@Path("a") class A'];
  expect(clean(lines, "a.kt").lines).toEqual(lines);
});
