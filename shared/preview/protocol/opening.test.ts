import { expect, test } from "vitest";
import { MOST_OPENING_CHARACTERS, openingText } from "./opening";
import type { Update } from "./update";

const updateWith = (value: unknown) => ({ nodes: [{ id: 2, properties: { value } }] }) as Update;

test("an opening is read back as the update that it was made from", () => {
  const update = updateWith([1.5, "é", null]);
  expect(JSON.parse(openingText(update) ?? "")).toEqual(update);
});

test("an update that JSON would change, or that is too large, gives no opening", () => {
  for (const value of [NaN, [-Infinity], "x".repeat(MOST_OPENING_CHARACTERS)])
    expect(openingText(updateWith(value))).toBeNull();
});
