import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoClass, manyFields, writeAddOn } from "./support/add-on";
import { test, type App } from "./support/app";

/** Playwright cannot follow a page through a crash, so the main process reads it. */
function topLineSeenFromMain(app: App) {
  return app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    if (webContents.isCrashed() || webContents.isLoading()) return null;
    const read = webContents.executeJavaScript(`{
      const box = document.querySelector(".code-viewer")?.getBoundingClientRect();
      box && !window.before && document.elementFromPoint(box.left + 20, box.top + 10).textContent.trim();
    }`);
    return Promise.race([read, new Promise((resolve) => setTimeout(resolve, 500, null))]);
  });
}

for (const failure of ["crashes", "hangs"]) {
  test(`a window that ${failure} comes back at the reader's place`, async ({
    start,
    scratch,
    home,
  }) => {
    const app = await start(
      writeAddOn(path.join(scratch, "add-on"), {
        First: demoClass("First"),
        Long: demoClass("Long", manyFields(300)),
      }),
    );
    await app.showDemo("Long");
    await app.scrollTo(65);
    await app.page.evaluate("window.before = true");
    const saved = path.join(home, "window.json");
    await expect
      .poll(() => fs.existsSync(saved) && fs.readFileSync(saved, "utf8"))
      .toContain('"topLine": 65');

    await app.electron.evaluate(({ BrowserWindow }, how) => {
      const window = BrowserWindow.getAllWindows()[0];
      if (how === "crashes") return window.webContents.forcefullyCrashRenderer();
      window.webContents.executeJavaScript("for (;;);").catch(() => {});
      // Chromium's own hang monitor is off while a debugger is attached.
      window.emit("unresponsive");
    }, failure);
    await expect
      .poll(() => topLineSeenFromMain(app), { timeout: 30_000 })
      .toBe("int field60 = 60;");
  });
}

test("a signal to end is an orderly quit", async ({ start, example, home }) => {
  const app = await start(example);
  await app.showDemo("Styling");
  const saved = path.join(home, "window.json");
  await expect.poll(() => fs.existsSync(saved)).toBe(true);
  const closed = app.electron.waitForEvent("close");
  await app.electron.evaluate(() => void setTimeout(() => process.kill(process.pid, "SIGTERM")));
  await closed;
  expect(JSON.parse(fs.readFileSync(saved, "utf8")).bounds).not.toBeNull();
});
