import { expect, test } from "vitest";
import { joinForCmd, splitCommand } from "./command-line";

test("quotes group words, and a backslash is a plain character", () => {
  expect(splitCommand(`"C:\\Program Files\\mvn.cmd"  -Da='b "c"'\n""`)).toEqual([
    "C:\\Program Files\\mvn.cmd",
    '-Da=b "c"',
    "",
  ]);
  expect(() => splitCommand(" ")).toThrow("empty");
});

test("cmd.exe gets each word quoted, and none that it would expand", () => {
  expect(joinForCmd(["mvn.cmd", "a&b", "C:\\a\\"])).toBe('"mvn.cmd" "a&b" "C:\\a\\\\"');
  expect(() => joinForCmd(["%PATH%"])).toThrow("percent");
});
