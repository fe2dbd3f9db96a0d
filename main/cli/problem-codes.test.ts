import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "vitest";

const ROOT = path.join(import.meta.dirname, "..", "..");
const REPORTERS = [
  ...[
    "build-files",
    "catalog",
    "check",
    "files",
    "java",
    "pipeline",
    "application",
    "preview/language/analysis",
  ].map((name) => `shared/${name}`),
  "main/files",
  "main/java",
];
/** Codes are passed on in variables too, so every string that looks like one counts. */
const CODE = /"([a-z]+(?:-[a-z]+)+|unresolved)"/g;
const NO_CODE =
  /^(begin|end|attr|class|code|string|iconv|web)-|-(source|comment|plugin)$|^(too-large|app-shell|error-view|init-listener|postcss-value-parser|shift-jis|smol-toml|sparse-checkout)$/;
/** These end a command or a request with their message, and are never listed. */
const FAILURES = ["demo-missing", "encoding-unknown", "folder-missing", "too-many-files"];

function codesIn(folder: string): string[] {
  return fs
    .readdirSync(path.join(ROOT, folder))
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"))
    .flatMap((name) => [...fs.readFileSync(path.join(ROOT, folder, name), "utf8").matchAll(CODE)])
    .map(([, code]) => code)
    .filter((code) => !NO_CODE.test(code) && !FAILURES.includes(code));
}

test("the manual's tables have every problem code, and no other", () => {
  const page = fs.readFileSync(path.join(ROOT, "docs", "command-line.md"), "utf8");
  const section = /## Problem codes[^]*?\n## /.exec(page)?.[0] ?? "";
  const listed = section.match(/^\| `[^|]*/gm)?.flatMap((cell) => cell.match(/[a-z-]+/g) ?? []);
  expect(new Set(listed)).toEqual(new Set(REPORTERS.flatMap(codesIn)));
});
