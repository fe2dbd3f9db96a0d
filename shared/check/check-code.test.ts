import { expect, test } from "vitest";
import { checked } from "./testing/checked";

const neverRun = (code: string) => `Runnable never = () -> { ${code} };`;

test.each([
  [
    'new Switch().setLeftLable("a");',
    "unknown-member: Switch has no method setLeftLable. Did you mean setLeftLabel?",
  ],
  [
    "new Switch().setVisibel(true);",
    "unknown-member: Switch has no method setVisibel. Did you mean setVisible?",
  ],
  [
    'new Button().setTxet("a");',
    "unknown-member: Button has no method setTxet. Did you mean setText?",
  ],
  [
    'getElement().setAtribute("a", "b");',
    "unknown-member: Element has no method setAtribute. Did you mean setAttribute?",
  ],
  ['"a".lenght();', "unknown-member: String has no method lenght. Did you mean length?"],
  ["VaadinIcon.PLSU.create();", "unknown-member: VaadinIcon has no field PLSU. Did you mean PLUS?"],
  [
    "new Switch().setLeftLabel(3);",
    "wrong-arguments: Switch.setLeftLabel cannot take (int). It takes (String).",
  ],
  [
    'new Button().setEnabled("no");',
    "wrong-arguments: Button.setEnabled cannot take (String). It takes (boolean).",
  ],
  [
    'getStyle().set("a", "b").sett("c", "d");',
    "unknown-member: Style has no method sett. Did you mean set?",
  ],
  [
    "List.of(new Switch()).forEach(Switch::cleer);",
    "unknown-member: Switch has no method cleer. Did you mean clear?",
  ],
  [
    'new Switch().setIcon("moon");',
    "wrong-arguments: Switch.setIcon cannot take (String). It takes (Div).",
  ],
  ["new Gone();", "unknown-class: There is no class Gone, or it is not imported."],
  [
    "new Span();",
    'missing-import: Span is not imported. Add "import com.vaadin.flow.component.html.Span;".',
  ],
])("%s cannot compile", async (code, problem) => {
  expect(await checked(neverRun(code))).toEqual([`3 error ${problem}`]);
});

test("a missing import is reported once, also beside the usual wildcard", async () => {
  expect(await checked("new Span();\nnew Span();", { head: "import java.util.*;" })).toEqual([
    expect.stringMatching(/^3 error missing-import: Span/),
  ]);
});

test.each([
  ['@PageTitle("a")', /^2 error unknown-class: There is no class PageTitle/],
  [
    '@com.vaadin.flow.router.RouteAlias(value = "b", layout = Gone.class)',
    /^2 error unknown-class: There is no class Gone/,
  ],
  ["import a.Gone;", /^2 error unknown-class: There is no class Gone in a/],
])("%s cannot stand before a class", async (head, problem) => {
  expect(await checked("", { head })).toEqual([expect.stringMatching(problem)]);
});

test("a superclass needs its import too", async () => {
  const others = { Part: "class Part extends Span {}" };
  expect(await checked("new Part();", { others })).toEqual([
    expect.stringMatching(/^2 error missing-import: Span/),
  ]);
});

test.each([
  "new Switch().getElement().getNode().getFeatureIfInitialized(null);",
  'add(new Button("a"), new Switch()); add("text"); setWidth(3, null); List.of(1, "a").spliterator();',
  "new StringBuilder().append(1).append('c').append(this).codePointCount(0, 'a'); String.format(\"a\");",
  "far.Away.thing().anything(this); new Person_();",
])("%s may compile", async (code) => expect(await checked(neverRun(code))).toEqual([]));

test.each([
  ["14.9.0", ["error", undefined]],
  ["23.3.0", ["error", undefined]],
  ["24.9.0", ["error", "error"]],
  ["21.0.0", ["warning", undefined]],
  ["25.9.0", ["warning", undefined]],
])("on Vaadin %s, a slip and a member that has gone are %j", async (vaadin, severities) => {
  const code = neverRun(
    "new Button().setTxet(null);\nnew TextField().isEnforcedFieldValidationEnabled();",
  );
  const [slip, gone] = await checked(code, { vaadin });
  expect([slip, gone].map((each) => each?.split(" ")[1])).toEqual(severities);
});

test("a member of a Vaadin that was not recorded may exist", async () => {
  const code = neverRun("new Button().setTexts(); new Button(3);");
  for (const vaadin of ["21.0.0", "25.9.0"]) expect(await checked(code, { vaadin })).toEqual([]);
});

test.each([
  "<dependencies><dependency><groupId>a</groupId><artifactId>more</artifactId></dependency></dependencies>",
  "<dependencies><dependency><groupId>a.tools</groupId><artifactId>more</artifactId></dependency></dependencies>",
  "<build><plugins><plugin><artifactId>jooq-codegen-maven</artifactId></plugin></plugins></build>",
])("a class may come from %s", async (build) => {
  expect(await checked(neverRun("new Gone();"), { build })).toEqual([]);
});

test("a library's package is not the repository's because one class was put into it", async () => {
  const files = {
    "src/main/java/org/far/inner/Patch.java": "package org.far.inner; class Patch {}",
  };
  const head = "\nimport org.far.Tool;\nimport org.far.inner.Part;";
  expect(await checked(neverRun("new Tool(new Part());"), { head, files })).toEqual([]);
});

test("an enum's own valueOf may give another type", async () => {
  const others = {
    Tongue:
      "enum Tongue { A; static java.util.Optional<Tongue> valueOf(java.util.Locale of) { return null; } }",
  };
  const code =
    'Tongue.valueOf(java.util.Locale.getDefault()).orElse(null); Tongue.valueOf("A").name();';
  expect(await checked(neverRun(code), { others })).toEqual([]);
});

test("Lombok's accessors exist, and a slip beside them is still an error", async () => {
  const others = { Crew: "@lombok.Data class Crew { String name; void sail() {} }" };
  expect(await checked(neverRun("new Crew().getName(); new Crew().sial();"), { others })).toEqual([
    "3 error unknown-member: Crew has no method sial. Did you mean sail?",
  ]);
});
