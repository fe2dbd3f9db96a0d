import { expect, test } from "vitest";
import { Markup, splitTemplate } from "./read-template";
import { allowed, readExpression } from "./template-expression";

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
});
