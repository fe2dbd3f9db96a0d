import { expect, test } from "vitest";
import { allowed, Markup, readExpression, splitTemplate } from "./template-expression";

const names = {
  item: { name: "Oak", age: 3.14159, tags: ["a", "b"] },
  index: 2,
  echo: allowed((value: unknown) => value),
};

test.each([
  ["index + 1 * 2", 4],
  ["item.age > 3 ? item.name.toUpperCase() : 'no'", "OAK"],
  ["item.age.toFixed(2) + `/${item.tags[1]}`", "3.14/b"],
  ["item.missing?.deeper ?? !item.tags.length", false],
  ["'a\\n' + 1e3 /* } */", "a\n1000"],
  ["({ on: index > 1, 'a-b': typeof item.name })", { on: true, "a-b": "string" }],
  ["item.missing?.trim().length", undefined],
  ["(e => echo(e + 1))(1.5)", 2.5],
  ["item.tags.map(tag => html`<b>${tag}</b>`)[0]", new Markup(["<b>", "</b>"], ["a"])],
])("%s", (text, expected) => expect(readExpression(text)(names)).toEqual(expected));

test.each([
  "window.close()",
  "item.name.constructor('1')",
  "item['constructor']['constructor']('1')()",
  "echo.call(1)",
  "item.name = 1",
])("%s does not run", (text) => expect(() => readExpression(text)(names)).toThrow(/./));

test("a template is cut only at its own expressions", () => {
  expect(splitTemplate("a${x ? `${'}'}` : {}}b")).toEqual({
    strings: ["a", "b"],
    expressions: ["x ? `${'}'}` : {}"],
  });
  expect(splitTemplate("${x /* ` */}\\u00e9").strings).toEqual(["", "é"]);
});

test("a template that is no JavaScript says so", () => {
  expect(() => splitTemplate("a${x +}b")).toThrow(SyntaxError);
});
