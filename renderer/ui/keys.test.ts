import { expect, test } from "vitest";
import { COMMANDS } from "../../shared/contract/commands";
import { describeKeys, matchesKeys } from "./keys";

const none = { code: "", ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ["Mod+K", { key: "k", ctrlKey: true }, false, true],
  ["Mod+K", { key: "k", ctrlKey: true }, true, false],
  ["Mod+K", { key: "k", metaKey: true }, true, true],
  ["Mod+K", { key: "л", code: "KeyK", ctrlKey: true }, false, true],
  ["Mod+K", { key: "t", code: "KeyK", ctrlKey: true }, false, false],
  ["Mod+F", { key: "F", ctrlKey: true, shiftKey: true }, false, false],
  ["Alt+Z", { key: "Ω", code: "KeyZ", altKey: true }, true, true],
  ["Mod+/", { key: "/", ctrlKey: true, shiftKey: true }, false, true],
  ["Mod+=", { key: "+", ctrlKey: true }, false, true],
  ["Mod+E", { key: "€", code: "KeyE", ctrlKey: true, altKey: true }, false, false],
  ["Alt+Left", { key: "ArrowLeft", altKey: true }, false, true],
])("%s against %j, on a Mac: %s", (keys, press, isMac, matches) => {
  expect(matchesKeys(keys, { ...none, ...press }, isMac)).toBe(matches);
});

test("keys are written as each system writes them", () => {
  expect([describeKeys("Mod+Shift+C", true), describeKeys("Mod+Up", false)]).toEqual([
    "⌘⇧C",
    "Ctrl+↑",
  ]);
});

test("no two commands share their keys", () => {
  const keys = Object.values(COMMANDS).map((command) => command.keys);
  expect(new Set(keys).size).toBe(keys.length);
});
