import { expect, test } from "vitest";
import { keptSettings, withKept } from "./kept-settings";
import first from "./testing/settings-1.json";

test("what version 1 stored is read whole, and a change keeps the rest of it", () => {
  const stored = JSON.stringify(first);
  expect(keptSettings(stored)).toEqual({ theme: "dark", sourceHidden: true });
  expect(JSON.parse(withKept(stored, { sourceHidden: false, offline: true }))).toEqual({
    theme: "dark",
    sourceHidden: false,
  });
});

test.each([null, "", "{", "7", '{"theme":"pink"}'])("%s gives the defaults", (stored) => {
  expect(keptSettings(stored)).toEqual({});
});
