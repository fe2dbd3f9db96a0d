import * as path from "node:path";
import { _electron } from "playwright";
import { electronEnvironment, sandboxFlags } from "../build/electron/command.js";
import { electronForTests } from "../build/electron/for-tests.js";
import { root } from "../build/paths.js";
import { median } from "./figures.js";

/** @typedef {import("playwright").Page} Page */

export const BLANK = path.join(root, "bench", "blank");

/**
 * @template T
 * @param {string[]} args The app's folder, then its arguments.
 * @param {string} home
 * @param {(page: Page, app: import("playwright").ElectronApplication) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withWindow(args, home, work) {
  const app = await _electron.launch({
    executablePath: await electronForTests(),
    args: [...sandboxFlags, ...args],
    env: electronEnvironment({ DEMO_BROWSER_HOME: home }),
  });
  try {
    return await work(await app.firstWindow(), app);
  } finally {
    await app.close();
  }
}

/**
 * Waits until the repository has been checked and its first preview has had time to load.
 * @param {Page} page
 * @returns {Promise<void>}
 */
export async function settle(page) {
  await page.locator('[aria-label^="Problems: "]').waitFor({ timeout: 120_000 });
  await page.waitForTimeout(1500);
}

/**
 * Clicks a tab as a frame starts, and gives the time to the end of the frame that paints other code.
 * @param {Page} page
 * @param {"Demos" | "Sources"} list
 * @param {number} index
 * @returns {Promise<number>}
 */
export function clickToPaint(page, list, index) {
  return page.evaluate(
    async ({ label, position }) => {
      const frame = () => new Promise(requestAnimationFrame);
      const shown = () =>
        document.querySelector(".code-viewer")?.ariaLabel ??
        document.querySelector(".demo-title")?.textContent;
      const before = shown();
      /** @type {NodeListOf<HTMLElement>} */
      const tabs = document.querySelectorAll(`[aria-label="${label}"] [role="tab"]`);
      // Lets the processes that carried this call here go quiet.
      await new Promise((resolve) => setTimeout(resolve, 30));
      await frame();
      const start = performance.now();
      tabs[position % tabs.length]?.click();
      while (shown() === before && performance.now() < start + 5000) await frame();
      await new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      return performance.now() - start;
    },
    { label: list, position: index },
  );
}

/**
 * The time between frames for as long as `step` returns true. It runs in the page, once a frame.
 * @param {Page} page
 * @param {string} step An expression, in which `count` is the number of frames so far.
 * @returns {Promise<number[]>}
 */
export function frameGaps(page, step) {
  return page.evaluate(`(async () => {
    const gaps = [];
    let last = await new Promise(requestAnimationFrame);
    for (let count = 0; ${step}; count++) {
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      if (count > 3600) throw new Error("The window has not got there in a minute.");
      last = now;
    }
    return gaps;
  })()`);
}

/**
 * The display's pace, as a baseline for what a reader waits for.
 * @param {Page} page
 * @returns {Promise<[string, number]>}
 */
export async function oneFrame(page) {
  return ["One frame", median(await frameGaps(page, "count < 30"))];
}
