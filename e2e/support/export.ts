import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { test as base } from "./app";
import { launchChromium, runCli } from "./launch";
import { Reader } from "./reader";

export const test = base.extend<{
  exportOf: (...args: string[]) => Promise<string>;
  visit: (url: string) => Promise<Reader>;
}>({
  exportOf: ({ home, scratch }, use) =>
    use(async (...args) => {
      const file = path.join(fs.mkdtempSync(path.join(scratch, "out-")), "demos.html");
      const { code, stderr } = await runCli({ home, args: ["export", ...args, "-o", file] });
      expect(code, stderr).toBe(0);
      return file;
    }),
  /** Any request but the page's own, any console error and any alert fails the test. */
  visit: async ({}, use) => {
    const browser = await launchChromium();
    const trouble: string[] = [];
    await use(async (url) => {
      const context = await browser.newContext({
        viewport: { width: 1360, height: 860 },
        permissions: ["clipboard-read", "clipboard-write"],
      });
      const page = await context.newPage();
      // The player's worker starts from a blob, which is in the page's own memory.
      const isOwn = (address: string) =>
        address.startsWith("blob:") || address.split("#")[0] === url.split("#")[0];
      page.on("request", (request) => isOwn(request.url()) || trouble.push(request.url()));
      page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
      page.on("pageerror", (error) => trouble.push(error.message));
      page.on("dialog", (dialog) => trouble.push(dialog.message()));
      await page.goto(url);
      return new Reader(page);
    });
    await browser.close();
    expect(trouble).toEqual([]);
  },
});
