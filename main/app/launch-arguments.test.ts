import * as path from "node:path";
import { expect, test } from "vitest";
import { readLaunchArguments } from "./launch-arguments";

const here = import.meta.dirname;

test.each([
  [[], 0, null],
  [["--no-sandbox", "--inspect=0", "dist"], 1, null],
  [["open"], 0, null],
  [["dist", "open", ".."], 1, { input: path.dirname(here) }],
  [["owner/name", "--ref", "v1"], 0, { input: "owner/name", ref: "v1" }],
  [["--encoding", "GBK", "a/b"], 0, { input: "a/b", encoding: "GBK" }],
  [["demo-browser://open?repo=a/b"], 0, { input: "demo-browser://open?repo=a/b" }],
])("%j asks for what it names", (args, skipped, request) => {
  expect(readLaunchArguments(args, skipped, here)).toEqual({ request, offline: false });
});

test("--offline is read with or without a repository", () => {
  expect(readLaunchArguments(["--offline"], 0, here).offline).toBe(true);
  expect(readLaunchArguments(["--offline", "a/b"], 0, here)).toEqual({
    request: { input: "a/b" },
    offline: true,
  });
});
