import * as v from "valibot";
import { expect, test } from "vitest";
import { fromFrameSchema } from "./frame-messages";

const click = { kind: "event", node: 3, listeners: [1], data: {}, properties: {} };
const input = (change: object) => ({ kind: "input", input: { ...click, ...change }, marks: true });
const accepts = (event: unknown) => v.is(fromFrameSchema, { run: 1, event });

test("a frame may send an event, and point at an element", () => {
  expect(accepts(input({ data: { "event.detail": { list: [1, null] } } }))).toBe(true);
  expect(accepts({ kind: "point", by: "hover", node: 3 })).toBe(true);
});

const circle: Record<string, unknown> = {};
circle.self = circle;

test.each([
  ["a file", { kind: "point", by: "hover", node: 3, path: "/etc/passwd" }],
  ["a demo", { kind: "navigate", demoId: "a.Other" }],
  ["an id that is no whole number", input({ node: 1.5 })],
  ["data that is no JSON", input({ data: { x: new Map() } })],
  ["data that holds itself", input({ properties: { x: circle } })],
  ["an endless message", { kind: "problem", message: "x".repeat(1001) }],
])("a frame may not send %s", (_, event) => {
  expect(accepts(event)).toBe(false);
});
