import * as fs from "node:fs";
import * as path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readLaunchArguments } from "../../main/app/launch-arguments";
import { temporaryHome } from "../../main/storage/testing/temporary-home";
import { writeProgram } from "../../main/tools/testing/machine";
import { openApp } from "./open-app";

// The stand-in for Electron needs none of the system's libraries.
vi.mock("../system/packages.js", async (original) => ({
  ...(await original()),
  ensurePackages: async () => {},
}));

const URL = "https://example.invalid/a/b";

/** Electron's rule on Windows: before a `--`, nothing may follow an argument with a scheme. */
function windowsAccepts(args: string[]) {
  const checked = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return !checked.slice(0, -1).some((word) => /^[a-z][a-z\d+.-]+:/i.test(word));
}

test.for([
  [[URL, "--ref", "v2", "--offline"], { input: URL, ref: "v2" }],
  [["--offline", "--ref", "fix:1", URL], { input: URL, ref: "fix:1" }],
  [["--offline", "--ref=v2", "--", URL], { input: URL, ref: "v2" }],
  [["--offline", "--", "--odd"], { input: "--odd" }],
  [["--offline"], null],
] as const)("%j reaches the app in an order that Windows accepts", async ([args, request]) => {
  const { home } = temporaryHome();
  const record = path.join(home, "arguments");
  const electron = writeProgram(path.join(home, "electron"), `printf '%s\\n' "$@" > '${record}'`);
  vi.stubEnv("DISPLAY", ":0").stubEnv("DEMO_BROWSER_ELECTRON", electron);
  vi.stubEnv("DEMO_BROWSER_TEST_RUNTIME", "");
  onTestFinished(() => void vi.unstubAllEnvs());

  expect(await openApp({ app: home, args: [...args], getOfficial: expect.unreachable })).toBe(0);
  const given = fs.readFileSync(record, "utf8").trimEnd().split("\n");
  expect(windowsAccepts(given)).toBe(true);
  expect(readLaunchArguments(given, 1, home)).toEqual({ request, offline: true });
});
