import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { FuseV1Options, getCurrentFuseWire } from "@electron/fuses";
import { chromium, expect } from "@playwright/test";
import { version as esbuildVersion } from "esbuild";
import { esbuildProgram } from "../main/scripts/bundler/esbuild-path";
import { sandboxFlags } from "../build/electron/command";
import { dist } from "../build/testing/built-app";
import { packageApp, type PackagedApp } from "../build/testing/package-app";
import { environmentFor } from "./support/launch";
import { test } from "./support/own-display";
import { Reader } from "./support/reader";
import { frameOf } from "./support/views";

let scratch: string;
let packaged: PackagedApp;

test.beforeAll(async () => {
  test.setTimeout(180_000);
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), "packaged app "));
  packaged = await packageApp(path.join(scratch, "release"));
});

test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

const filesIn = (folder: string) => fs.readdirSync(folder, { recursive: true }).map(String).sort();

test("the package holds the whole example as a real folder, and the licences", () => {
  expect(filesIn(path.join(packaged.resources, "app.asar.unpacked", "examples"))).toEqual(
    filesIn(path.join(dist, "examples")),
  );
  const notices = fs.readFileSync(
    path.join(packaged.resources, "THIRD-PARTY-LICENSES.txt"),
    "utf8",
  );
  for (const name of [
    "solid-js",
    "prismjs",
    "web-tree-sitter",
    "tree-sitter-java",
    "@vaadin/button",
  ]) {
    expect(notices).toContain(`\n${name} `);
  }
});

test("the package holds esbuild's program as a real file that starts", () => {
  const program = path.join(packaged.resources, "app.asar.unpacked", esbuildProgram.target);
  expect(execFileSync(program, ["--version"], { encoding: "utf8" })).toBe(`${esbuildVersion}\n`);
});

test("the fuses keep the package from running other code", async () => {
  const [off, on] = ["0".charCodeAt(0), "1".charCodeAt(0)];
  expect(await getCurrentFuseWire(packaged.executable)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
});

test("the packaged app shows a demo of its example, even when asked to be Node", async () => {
  const child = spawn(
    packaged.executable,
    [...sandboxFlags, "--remote-debugging-port=0", "--inspect=0"],
    {
      cwd: scratch,
      env: environmentFor({ home: path.join(scratch, "home"), env: { ELECTRON_RUN_AS_NODE: "1" } }),
    },
  );
  const closed = once(child, "exit");
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => (log += text));
  try {
    const announcement = /DevTools listening on (\S+)\s/;
    await expect.poll(() => log).toMatch(announcement);
    const browser = await chromium.connectOverCDP(announcement.exec(log)![1]);
    const context = browser.contexts()[0];
    const page = context.pages()[0] ?? (await context.waitForEvent("page"));

    await page.getByRole("button", { name: /example/i }).click();
    await expect(
      page.getByRole("tablist", { name: "Demos" }).getByRole("tab").first(),
    ).toBeVisible();
    await expect(new Reader(page).line("public class").first()).toBeVisible();
    await new Reader(page).showDemo("Sparkline");
    await page.getByRole("button", { name: "Run scripts" }).click();
    await expect(frameOf(new Reader(page)).locator("stat-sparkline svg").first()).toBeVisible();
    expect(log).not.toContain("Debugger listening");
  } finally {
    child.kill();
    await closed;
  }
});
