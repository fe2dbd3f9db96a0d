import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "./paths";

const IMPORT = "eslint(no-restricted-imports)";
const NODE = "import(no-nodejs-modules)";
const LAYERS = "folders(layers)";
const CIRCLE = "folders(no-circle)";
const GLOBAL = "eslint(no-undef)";

const cases: [folder: string, code: string, rule?: string][] = [
  ["shared/java", 'import "../../main/git/run";', IMPORT],
  ["shared", 'import "../renderer/api";', IMPORT],
  ["shared", 'import "./testing/parse";', IMPORT],
  ["shared", 'import "electron";', IMPORT],
  ["shared", 'import "node:fs";', NODE],
  ["shared", "process.cwd();", GLOBAL],
  ["shared", 'Buffer.from("");', GLOBAL],
  ["shared", "document.close();", GLOBAL],
  ["shared/java", 'import "../files/paths"; new TextDecoder().decode();'],
  ["main/cli", 'import "electron";', IMPORT],
  ["main/cli", 'await import("electron");', IMPORT],
  ["main/cli", 'import "../shell/window";', IMPORT],
  ["main/cli", 'export type { Api } from "../../renderer/api";', IMPORT],
  ["main/cli", "document.close();", GLOBAL],
  ["main/cli", 'import "node:fs"; import "../../shared/files/paths"; process.cwd();'],
  ["main/shell", 'import "../../renderer/api";', IMPORT],
  ["main/shell/live", 'import "electron"; import "../../git/run";'],
  ["preload", 'import "../main/git/run";', IMPORT],
  ["preload", 'import "node:fs";', NODE],
  ["preload", 'import "electron"; import "../shared/contract/contract";'],
  ["renderer/ui", 'import "../../main/git/run";', IMPORT],
  ["renderer", 'import "../preload/index";', IMPORT],
  ["renderer", 'import "electron";', IMPORT],
  ["renderer", 'import "node:fs";', NODE],
  ["renderer", "process.cwd();", GLOBAL],
  ["renderer", 'await fetch("/");', "eslint(no-restricted-globals)"],
  ["renderer/ui", 'import "../../shared/files/paths"; document.close();'],
  ["shared/testing", 'import "node:fs"; import "../../main/git/run";'],
  ["main/testing", 'import "electron";', IMPORT],

  ["renderer/ui", 'import "../state/settings";', LAYERS],
  ["renderer/state/reading", 'import "../../library/sidebar";', LAYERS],
  ["renderer/source", 'await import("../app/dialogs");', LAYERS],
  ["renderer/source", 'export type { Mode } from "../demo/mode";', LAYERS],
  ["renderer/preview-frame", 'import "../ui/format";', LAYERS],
  ["renderer/preview", 'import "../preview-worker/main";', LAYERS],
  ["renderer/search/parts", 'import "../../state/library"; import "../../api"; import "../hits";'],
  ["renderer/export", 'import "../app/start-app"; import "../search/dialog";'],
  ["shared/preview/language/values", 'import "../../flow/dom/element";', LAYERS],
  ["shared/preview/flow/components", 'import "../data/grid";', LAYERS],
  ["shared/preview/player", 'import "../flow/data/grid"; import "../protocol/events";'],
];

const circleCases: typeof cases = [
  ["main/one", 'import "../two/a";', CIRCLE],
  ["main/two", 'export type { B } from "../three/b";', CIRCLE],
  ["main/three/inner", 'await import("../../one/c");', CIRCLE],
  ["main/four", 'import "../one/a";'],
  ["main/one/testing", 'import "../../four/a";'],
  ["shared/outer", 'import "./inner/a";', CIRCLE],
  ["shared/outer/inner", 'export {\n  b,\n} from "../b";', CIRCLE],
];

const files = [...cases, ...circleCases].map(([folder, code, rule], index) => ({
  file: `${folder}/case-${index}.ts`,
  code,
  rules: rule ? [rule] : [],
  aboutCircles: index >= cases.length,
}));

let project: string;
let findings: { filename: string; code: string }[];

beforeAll(() => {
  project = fs.mkdtempSync(path.join(os.tmpdir(), "import-rules-"));
  fs.copyFileSync(path.join(root, ".oxlintrc.json"), path.join(project, ".oxlintrc.json"));
  fs.cpSync(path.join(root, "build", "lint"), path.join(project, "build", "lint"), {
    recursive: true,
  });
  fs.writeFileSync(path.join(project, "package.json"), '{ "type": "module" }');
  fs.symlinkSync(path.join(root, "node_modules"), path.join(project, "node_modules"), "junction");
  for (const { file, code } of files) {
    fs.mkdirSync(path.dirname(path.join(project, file)), { recursive: true });
    fs.writeFileSync(path.join(project, file), code);
  }
  const linter = path.join(root, "node_modules", "oxlint", "bin", "oxlint");
  const args = [linter, "--format=json", ...files.map(({ file }) => file)];
  const { stdout } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  findings = JSON.parse(stdout).diagnostics;
});

afterAll(() => fs.rmSync(project, { recursive: true }));

test.each(files)("the linter finds $rules in $file: $code", ({ file, rules, aboutCircles }) => {
  const own = findings.filter(({ filename }) => path.normalize(filename) === path.normalize(file));
  // The cases about other rules form circles with each other.
  const codes = own.map(({ code }) => code).filter((code) => code !== CIRCLE || aboutCircles);
  expect(codes).toEqual(rules);
});
