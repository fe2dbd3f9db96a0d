import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { cliPath } from "../../build/testing/built-app";
import { version } from "../../package.json";
import { test } from "./testing/cli-test";

test("--help and --version print to stdout", ({ cli }) => {
  expect(cli("list", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("demo-browser check REPO"),
    stderr: "",
  });
  expect(cli("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.for([
  ["lisst .", 'Did you mean "list"?'],
  ["check . --format xml", "--format takes text, json or github"],
  ["export .", "export needs -o"],
] as const)("`%s` is wrong usage", ([line, words], { cli }) => {
  expect(cli(...line.split(" "))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test.for(["list", "show", "check"])(
  "%s of a path that is not there fails, and names it",
  (command, { cli }) => {
    expect(cli(command, "./absent")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^demo-browser: .*absent.*\n$/),
    });
  },
);

test("a reader that closes the pipe early is no failure", async ({ sandbox }) => {
  sandbox.folder(".", { "long.txt": "a line of text\n".repeat(50_000) });
  const child = spawn(process.execPath, [cliPath, "show", sandbox.path("long.txt")]);
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
