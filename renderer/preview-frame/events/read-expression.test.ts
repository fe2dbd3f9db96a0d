import { expect, test } from "vitest";
import { readExpression } from "./read-expression";

const event = { key: "Enter", button: 0, detail: { items: [{ id: 7 }], value: null } };

test.each([
  ["event.detail.items[0].id", 7],
  ["event.detail?.missing.deeper", undefined],
  [`event.key === 'Enter' && !event.shiftKey`, true],
  [`event.key == "Tab" || (event.button != '0')`, false],
  ["event.detail.value == undefined", true],
  ["event.detail.value || 1.5", 1.5],
])("%s is read", (text, value) => {
  expect(readExpression(text, { event })).toEqual({ value });
});

test.each([
  "event.preventDefault()",
  "event.key = 'x'",
  "window.name",
  "constructor",
  "event.button + 1",
  "(event.key",
  "'open",
  "",
  "(".repeat(100_000),
])("%.30s is not", (text) => {
  expect(readExpression(text, { event })).toBeNull();
});
