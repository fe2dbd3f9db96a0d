import { expect, test } from "vitest";
import { JavaIndex } from "../../../java/java-index";
import { testParser } from "../../../testing/repository";
import { nativeClass } from "../library/native-class";
import { compileErrors } from "./compile-errors";

const library = [
  nativeClass("ui.Panel", { methods: { "void setTitle(String)": () => undefined } }),
];
const others = {
  "a/Kite":
    "package a; public class Kite { int span; Kite(String name) {} void setColour(String colour) {} static Kite[] all() { return null; } }",
  "a/Sail": "package a; public class Sail extends ui.Panel { void setLeftLabel(String label) {} }",
  "a/Crew": "package a; @lombok.Data public class Crew { String name; }",
  "b/Wind": "package b; public class Wind {}",
};

async function errorsIn(
  body: string,
  { imports = "", mayExist }: { imports?: string; mayExist?: () => boolean } = {},
) {
  const main = `package a; ${imports}\nclass Main {\nvoid never(Kite kite, Sail sail) {\n${body}\n} }`;
  const texts = Object.entries({ ...others, "a/Main": main }).map(
    ([name, text]) => [`src/main/java/${name}.java`, text] as const,
  );
  const java = new JavaIndex(new Map(texts), await testParser());
  return compileErrors({ java, mayExist }, library, "src/main/java/a/Main.java");
}

test.each([
  ['kite.setColuor("red");', "Kite has no method setColuor. Did you mean setColour?"],
  [
    "Runnable later = () -> { if (kite == null) Kite.all()[0].spam++; };",
    "Kite has no field spam. Did you mean span?",
  ],
  ["var other = kite; other.setColour(3);", "Kite.setColour cannot take (int). It takes (String)."],
  ["new Kite();", "The constructor of Kite cannot take (). It takes (String)."],
  ["int count = 1; cuont++;", "There is no variable cuont. Did you mean count?"],
  ["Wind wind;", 'Wind is not imported. Add "import b.Wind;".'],
  ["new Panel();", 'Panel is not imported. Add "import ui.Panel;".'],
])("%s cannot compile", async (body, message) => {
  expect(await errorsIn(body)).toMatchObject([{ message, line: 4, isCertain: true }]);
});

test.each([
  "sail.setWidth(3); sail.setTitle(3);",
  "new Crew().canEqual(kite);",
  "far.Away.thing().anything(kite); far.URL.BASE.length();",
  "Process process; StringBuffer text; kite.wait();",
  "kite.setColour(far.Away.thing());",
  "kite.setColuor(;",
])("%s may compile", async (body) => expect(await errorsIn(body)).toEqual([]));

test("a slip on a class that extends a table is likely, and no more", async () => {
  expect(await errorsIn('sail.setLeftLable("a");')).toMatchObject([
    { message: "Sail has no method setLeftLable. Did you mean setLeftLabel?", isCertain: false },
  ]);
});

test("a class is surely gone only if no library may have it", async () => {
  const imports = "import b.Gust;";
  const gone = { message: "There is no class Gust in b." };
  expect(await errorsIn("Gust gust;", { imports })).toMatchObject([{ ...gone, isCertain: false }]);
  expect(await errorsIn("Gust gust;", { imports, mayExist: () => false })).toMatchObject([
    { ...gone, isCertain: true },
  ]);
  expect(await errorsIn("Gust gust;", { imports, mayExist: () => true })).toEqual([]);
});
