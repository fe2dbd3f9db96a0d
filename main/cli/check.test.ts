import { expect } from "vitest";
import { ADDON, BASIC, test } from "./testing/cli-test";

const edited = (from: string, to: string) => ({
  ...ADDON,
  [BASIC]: ADDON[BASIC].replace(from, to),
});
const BROKEN = edited('button, "button"', 'button, "buton"');

test("a sound add-on passes, also with --strict", ({ sandbox, cli }) => {
  expect(cli("check", sandbox.folder("addon", ADDON), "--strict")).toEqual({
    status: 0,
    stdout: "",
    stderr: "No problems.\n",
  });
});

test("an error fails, with a line a problem on stdout", ({ sandbox, cli }) => {
  const { status, stdout, stderr } = cli("check", sandbox.folder("addon", BROKEN));
  expect([status, stderr]).toEqual([1, "1 error, 1 warning.\n"]);
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^src\/test\/java\/a\/Basic.java:8: warning: .* \[fragment-unused]$/),
    expect.stringMatching(/:11: error: .* Did you mean "button"\? \[highlight-unknown]$/),
  ]);
});

test("a warning fails only with --strict", ({ sandbox, cli }) => {
  sandbox.folder("addon", edited("add(button);", "add(button); // hide source"));
  expect([cli("check", "addon").status, cli("check", "addon", "--strict").status]).toEqual([0, 1]);
});

const THROWING = edited("new Button();", 'new Button("Go", event -> Integer.parseInt("x"));');

test("a demo that throws fails check and a strict export, unless it is not run", ({
  sandbox,
  cli,
}) => {
  sandbox.folder("addon", THROWING);
  expect(cli("check", "addon")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/:9: error: Basic throws when you click Button "Go": Number/),
  });
  expect(cli("check", "addon", "--no-run").status).toBe(0);
  expect(cli("export", "addon", "--strict", "-o", "page.html")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/\[uncaught-exception][^]*No file was written/),
  });
});

test("finding no demos is an error", ({ sandbox, cli }) => {
  expect(cli("check", sandbox.folder("empty", { "pom.xml": "<project/>" }))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^pom.xml:1: error: No demos found.*\[no-demos]\n$/),
  });
});

test("--format json gives the problems' fields", ({ sandbox, cli }) => {
  const { status, stdout } = cli("check", sandbox.folder("addon", BROKEN), "--format", "json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).problems[1]).toEqual({
    severity: "error",
    code: "highlight-unknown",
    path: BASIC,
    line: 11,
    message: expect.stringContaining('"buton"'),
  });
});

test("--format github escapes what would end a workflow command", ({ sandbox, cli }) => {
  const files = Object.entries(edited('button, "button"', 'button, "1%\\n::error::x"'));
  sandbox.folder("addon", Object.fromEntries(files.map(([path, text]) => [`a,b/${path}`, text])));
  expect(cli("check", "addon", "--format", "github").stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^::warning file=a%2Cb\/src\/.*,line=8,title=fragment-unused::Nothing/),
    expect.stringMatching(/^::error file=.*,line=11,title=highlight-unknown::"1%25%0A::error::x"/),
  ]);
});
