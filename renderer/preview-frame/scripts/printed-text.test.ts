import { expect, test } from "vitest";
import { printedText } from "./printed-text";

const ring: Record<string, unknown> = { size: 1n };
ring.next = ring;

test.each([
  [["%cReady%c in %d ms:", "color: red", "", 12, { a: [1] }], 'Ready in 12 ms: {"a":[1]}'],
  [["100%s"], "100%s"],
  [[ring, undefined, null], '{"size":"1","next":"…"} undefined null'],
  [[new RangeError("far"), new Event("click")], "RangeError: far click event"],
  [[new Map([["a", new Set([1])]])], '[["a",[1]]]'],
])("a script's console call %# is logged as it reads", (values, text) => {
  expect(printedText(values)).toBe(text);
});
