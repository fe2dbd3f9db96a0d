import { expect, test } from "vitest";
import { clean } from "../testing/pipeline";

const VIEWER = "com.flowingcode.vaadin.addons.demo.SourceCodeViewer";
const shown = (text: string, path?: string) => clean([text], path).lines.join("\n");

test.for([
  ["a qualified annotation", '@com.vaadin.flow.router.Route("a")\nclass A {}', "class A {}"],
  [
    "several on a line",
    '@Route("a") @Tag("b") @PageTitle("c")\nclass A {}',
    '@Tag("b")\nclass A {}',
  ],
  [
    "a container",
    '@DemoSources({\n  @DemoSource,\n  @DemoSource("(")\n})\nclass A {}',
    "class A {}",
  ],
  [
    "an alias",
    'import com.vaadin.flow.router.RouteAlias;\n@RouteAlias("a")\nclass A {}',
    "class A {}",
  ],
  ["one on a parameter", 'void a(@SuppressWarnings("x") int b) {}', "void a(int b) {}"],
  ["one that ends beside code", '  @Route(\n"a") class A {}', "  class A {}"],
  ["one with a bracket in a comment", '@Route(value = "a" // :)\n)\nclass A {}', "class A {}"],
  [
    "one with a hidden line",
    '@Route(value = "a", // hide-source\n  layout = B.class)\nclass A {}',
    "class A {}",
  ],
  ["a package beside code", "package a.b; import c.D;", "import c.D;"],
  ["a call beside code", 'a(); SourceCodeViewer.highlight("x"); b();', "a(); b();"],
  ["a qualified call", `a();\n${VIEWER}.highlightOnClick(b, ");");`, "a();"],
  [
    "a call in a lambda's block",
    'on(e -> {\n  SourceCodeViewer.highlight("x");\n});',
    "on(e -> {\n});",
  ],
  [
    "a statically imported call",
    `import static ${VIEWER}.highlight;\na();\nhighlight("x");`,
    "a();",
  ],
] as const)("%s goes", ([, text, expected]) => {
  expect(shown(text)).toBe(expected);
});

test.for([
  ["the body of an if", 'if (a)\n  SourceCodeViewer.highlight("x");'],
  ["the body of an else", 'if (a) b(); else SourceCodeViewer.highlight("x");'],
  ["the body of a switch rule", 'case 1 -> SourceCodeViewer.highlight("x");'],
  ["another class's highlight", 'editor.highlight("x");\nhighlight("y");'],
  ["a viewer that is still used", `import ${VIEWER};\nadd(new SourceCodeViewer(url));`],
  ["an import that only begins alike", "import com.vaadin.flow.router.RouteParameters;"],
  ["an annotation in a comment or string", '/** @Route("a") */\nString a = "@Route";'],
  ["an annotation that never closes", '@Route("a"\nclass A {}'],
] as const)("%s stays", ([, text]) => {
  expect(shown(text)).toBe(text);
});

test("other languages keep what is boilerplate in Java", () => {
  expect(shown("package a;\n@Route()", "a.ts")).toBe("package a;\n@Route()");
});
