import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import * as os from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { unpackedPage } from "../main/export/testing/unpacked";
import { electronForTests } from "../build/electron/for-tests";
import { npm, type Command } from "../build/system/run";
import { freshClone, userEnvironment } from "../build/testing/fresh-clone";
import { launchApp, runToEnd } from "./support/launch";
import { Reader } from "./support/reader";

test.describe.configure({ timeout: 240_000 });

const isWindows = process.platform === "win32";

let scratch: string;
let clone: string;
let environment: ReturnType<typeof userEnvironment>;

/** Takes the place of GitHub on a machine that cannot reach it. */
const downloads: string[] = [];
const emptyMirror = createServer((request, response) => {
  downloads.push(request.url!);
  response.writeHead(404).end();
});

test.beforeAll(async () => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "install-")));
  clone = path.join(scratch, "clone");
  freshClone(clone);
  fs.cpSync(path.join(clone, "examples", "stat-card"), path.join(scratch, "my add-on"), {
    recursive: true,
  });
  await once(emptyMirror.listen(0, "127.0.0.1"), "listening");
  const { port } = emptyMirror.address() as AddressInfo;
  environment = {
    ...userEnvironment(scratch),
    ELECTRON_MIRROR: `http://127.0.0.1:${port}/`,
    // Node stands in for the browser: it fails to run the page, and opens nothing.
    BROWSER: process.execPath,
  };
});

test.afterAll(() => {
  emptyMirror.close();
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

async function succeed(command: Command, env?: Record<string, string>) {
  const result = await runToEnd(command, { cwd: scratch, env: { ...environment, ...env } });
  expect(result.code, result.stderr).toBe(0);
  return result;
}

test("npm start in a fresh clone, with no Electron to be had, ends with an export", async () => {
  const { stdout, stderr } = await succeed(npm("start", "--silent", "--prefix", clone));

  expect(downloads).toContainEqual(expect.stringMatching(/electron-v45.*\.zip$/));
  expect(stderr).toContain("Electron could not be downloaded");
  expect(fs.existsSync(path.join(scratch, "cache"))).toBe(false);
  expect(stdout.trim()).toBe(path.join(clone, "demos.html"));
  expect(unpackedPage(stdout.trim()).includes("DashboardDemo")).toBe(true);
});

const sources = {
  "npm pack's file": async () => {
    const { stdout } = await succeed(npm("pack", clone, "--silent"));
    return [path.join(scratch, stdout.trim())];
  },
  "a git URL": () => ["--allow-git=all", `git+${pathToFileURL(clone).href}`],
};

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, it lists, shows, checks, exports and opens`, async () => {
    const prefix = fs.mkdtempSync(path.join(scratch, "installed-"));
    await succeed(npm("install", "--global", "--prefix", prefix, ...(await source())));
    const folder = path.join(
      prefix,
      isWindows ? "" : "lib",
      "node_modules",
      "demo-browser",
      "dist",
    );
    // On Windows the bin is a batch file, which needs a shell.
    const bin: Command = isWindows
      ? [process.execPath, path.join(folder, "main", "cli.js")]
      : [path.join(prefix, "bin", "demo-browser")];
    const command = (...args: string[]): Command => [...bin, ...args];

    const list = await succeed(command("list", "my add-on", "--json"));
    const file = /"([^"]*\/DashboardDemo\.java)"/.exec(list.stdout)![1];
    const show = await succeed(command("show", path.join("my add-on", file)));
    expect(show.stdout).toContain("class DashboardDemo");
    const check = await succeed(command("check", "my add-on", "--format", "json"));
    expect(JSON.parse(check.stdout)).toHaveProperty("problems");
    const page = path.join(prefix, "demos.html");
    await succeed(command("export", "my add-on", "-o", page));
    expect(unpackedPage(page).includes("DashboardDemo")).toBe(true);

    // `open` starts a second instance, which hands its folder to the one that the test watches.
    const home = path.join(prefix, "home");
    const { app, page: window } = await launchApp({ home, folder });
    try {
      await expect(window.getByRole("button", { name: /example/i })).toBeVisible();
      await succeed(command("open", "my add-on"), {
        DEMO_BROWSER_HOME: home,
        DEMO_BROWSER_ELECTRON: await electronForTests(),
      });
      await expect(new Reader(window).line("public class").first()).toBeVisible();
    } finally {
      await app.close();
    }
  });
}
