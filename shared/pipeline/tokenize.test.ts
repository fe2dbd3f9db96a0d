import { expect, test } from "vitest";
import "./other-grammars";
import { tokenize } from "./tokenize";

test.for([
  ["java", "class A {}", "keyword"],
  ["kt", "fun a() {}", "keyword"],
  ["css", "a { top: 0 }", "tag"],
  ["scss", "$a: 1;", "property"],
  ["js", "const a = 1", "keyword"],
  ["ts", "interface A {}", "keyword"],
  ["tsx", "type A = 1", "keyword"],
  ["HTML", "<!-- a -->", "comment"],
  ["xml", "<a/>", "punctuation"],
  ["json", '"a": 1', "property"],
  ["yml", "a: 1", "property"],
  ["properties", "a=1", "property"],
  ["md", "> a", "comment"],
] as const)("%s is coloured", ([language, line, kind]) => {
  expect(tokenize([line], language)[0]?.[0]?.kind).toBe(kind);
});

test("a token that spans lines is split", () => {
  expect(tokenize(["/* a", "", "b */"], "java")).toEqual([
    [{ text: "/* a", kind: "comment" }],
    [],
    [{ text: "b */", kind: "comment" }],
  ]);
});

test.for(["cobol", "constructor", "extend"])("%s is plain text", (language) => {
  expect(tokenize(["<b>class</b>"], language)).toEqual([[{ text: "<b>class</b>" }]]);
});
