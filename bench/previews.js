import * as path from "node:path";
import { dist } from "../build/paths.js";
import { settle, withWindow } from "./electron.js";
import { median, ms, percentile } from "./figures.js";

/** @typedef {import("playwright").Frame} Frame */

const CONTROLS = "vaadin-button, vaadin-checkbox, vaadin-radio-button, vaadin-grid-sorter";
const CLICKS_PER_DEMO = 4;
/** An answer is whole once the frame has been sent nothing for this long. */
const QUIET_MILLISECONDS = 350;

/**
 * Has the frame note when it is clicked, and when it has painted each change that it is sent.
 * @param {Frame} frame
 * @returns {Promise<void>}
 */
function keepTimes(frame) {
  return frame.evaluate(() => {
    const paint = () => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => performance.mark("painted");
      port2.postMessage(null);
    };
    addEventListener("message", ({ data: { changes } }) => {
      if (changes?.nodes.length || changes?.calls.length)
        setTimeout(() => requestAnimationFrame(paint));
    });
    addEventListener("pointerup", (e) => performance.mark("clicked", { startTime: e.timeStamp }), {
      capture: true,
    });
  });
}

/**
 * Waits for the frame to go quiet, and takes its marks.
 * @param {Frame} frame
 * @returns {Promise<{ clicked: number, painted: number }>} By the wall clock; NaN if it did not happen.
 */
function takeTimes(frame) {
  return frame.evaluate(async (quiet) => {
    /** @type {(name: string) => number} */
    const last = (name) =>
      performance.timeOrigin + (performance.getEntriesByName(name).at(-1)?.startTime ?? NaN);
    let painted = NaN;
    for (let round = 0; round < 10; round++) {
      await new Promise((resolve) => setTimeout(resolve, quiet));
      if (Object.is(painted, (painted = last("painted")))) break;
    }
    const times = { clicked: last("clicked"), painted };
    performance.clearMarks();
    return times;
  }, QUIET_MILLISECONDS);
}

/**
 * @param {Frame} frame
 * @returns {Promise<number[]>} For each click that changed something, the time to its last paint.
 */
async function clickControls(frame) {
  const taken = [];
  for (let index = 0; index < CLICKS_PER_DEMO; index++) {
    const control = frame.locator(`:is(${CONTROLS}):not([disabled]):visible`).nth(index);
    if ((await control.count()) === 0) break;
    // A dialog that the last click opened may cover it.
    await control.click({ timeout: 1000 }).catch(() => undefined);
    const { clicked, painted } = await takeTimes(frame);
    if (painted > clicked) taken.push(painted - clicked);
  }
  return taken;
}

/**
 * Opens each demo for the first time, but for the one that the window starts with.
 * @param {import("playwright").Page} page
 * @returns {Promise<{ first: number[], clicks: number[] }>}
 */
async function useDemos(page) {
  await settle(page);
  const frame = await (await page.waitForSelector("iframe", { state: "attached" })).contentFrame();
  if (!frame) throw new Error("The preview has no frame.");
  await keepTimes(frame);
  const first = [];
  const clicks = await clickControls(frame);
  const tabs = await page.locator('[aria-label="Demos"] [role="tab"]').all();
  for (const tab of tabs.slice(1)) {
    const start = await tab.evaluate((element) => {
      const now = performance.timeOrigin + performance.now();
      /** @type {HTMLElement} */ (element).click();
      return now;
    });
    await page.waitForTimeout(QUIET_MILLISECONDS);
    await page.locator('iframe[aria-busy="false"]').waitFor({ state: "attached" });
    const { painted } = await takeTimes(frame);
    if (painted > start) first.push(painted - start);
    clicks.push(...(await clickControls(frame)));
  }
  return { first, clicks };
}

/** @type {(work: string, taken: number[], limit: number) => import("./run.js").Result} */
function result(work, taken, limit) {
  const p95 = percentile(taken, 0.95);
  return {
    work: `${work}, p95 of ${taken.length}`,
    measured: `${ms(p95)} (median ${ms(median(taken))})`,
    baseline: "",
    must: `${limit} ms`,
    holds: p95 <= limit,
  };
}

/** @type {import("./run.js").Row} */
export async function previews({ scratch, addOns }) {
  const [first, clicks] = /** @type {[number[], number[]]} */ ([[], []]);
  for (const [index, addOn] of addOns.entries()) {
    const used = await withWindow([dist, addOn], path.join(scratch, String(index)), useDemos);
    first.push(...used.first);
    clicks.push(...used.clicks);
  }
  return [
    result("A demo's first preview, to its paint", first, 150),
    result("A click in a preview, to its painted result", clicks, 50),
  ];
}
