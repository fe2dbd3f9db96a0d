import * as path from "node:path";
import { dist } from "../build/paths.js";
import { bareGrid } from "./bare-grid.js";
import { settle, withWindow } from "./electron.js";
import { median, ms, percentile } from "./figures.js";
import { writeAddOn } from "./generate.js";

/**
 * @typedef {import("playwright").Frame} Frame
 * @typedef {{ demo: string, taken: number, computed: number }} Sample
 */

const CONTROLS = "vaadin-button, vaadin-checkbox, vaadin-radio-button, vaadin-grid-sorter";
const CLICKS_PER_DEMO = 4;
/** An answer is whole once the frame has been sent nothing for this long. */
const QUIET_MILLISECONDS = 350;
const SLOWEST_NAMED = 10;

/**
 * Has the frame note when it is clicked, when a change reaches it, and when it has painted that.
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
    // The frame applies changes as they come, but puts off a start, and what follows it, by one timer.
    let started = Promise.resolve();
    addEventListener("message", ({ data: { kind, changes }, timeStamp }) => {
      if (changes?.nodes.length) performance.mark("computed", { startTime: timeStamp });
      if (kind === "start") started = new Promise((resolve) => setTimeout(resolve));
      if (changes?.nodes.length || changes?.calls.length)
        void started.then(() => requestAnimationFrame(paint));
    });
    addEventListener("pointerup", (e) => performance.mark("clicked", { startTime: e.timeStamp }), {
      capture: true,
    });
  });
}

/**
 * Waits for the frame to go quiet, and takes its marks.
 * @param {Frame} frame
 * @returns {Promise<{ clicked: number, computed: number, painted: number }>} By the wall clock; NaN if it did not happen.
 */
function takeTimes(frame) {
  return frame.evaluate(async (quiet) => {
    /** @type {(name: string, index?: number) => number} */
    const timeOf = (name, index = -1) =>
      performance.timeOrigin + (performance.getEntriesByName(name).at(index)?.startTime ?? NaN);
    let painted = NaN;
    for (let round = 0; round < 10; round++) {
      await new Promise((resolve) => setTimeout(resolve, quiet));
      if (Object.is(painted, (painted = timeOf("painted")))) break;
    }
    const times = { clicked: timeOf("clicked"), computed: timeOf("computed", 0), painted };
    performance.clearMarks();
    return times;
  }, QUIET_MILLISECONDS);
}

/**
 * @param {Frame} frame
 * @returns {Promise<Omit<Sample, "demo">[]>} For each click that changed something.
 */
async function clickControls(frame) {
  const taken = [];
  for (let index = 0; index < CLICKS_PER_DEMO; index++) {
    const control = frame.locator(`:is(${CONTROLS}):not([disabled]):visible`).nth(index);
    if ((await control.count()) === 0) break;
    // A dialog that the last click opened may cover it.
    await control.click({ timeout: 1000 }).catch(() => undefined);
    const { clicked, computed, painted } = await takeTimes(frame);
    if (painted > clicked) taken.push({ taken: painted - clicked, computed: computed - clicked });
  }
  return taken;
}

/**
 * @param {import("playwright").Page} page
 * @returns {Promise<Frame>}
 */
async function drawnFrame(page) {
  const element = await page.waitForSelector('iframe[aria-busy="false"]', { state: "attached" });
  const frame = await element.contentFrame();
  if (!frame) throw new Error("The preview has no frame.");
  return frame;
}

/**
 * Opens each demo for the first time. The one that the window starts with is only clicked in, since
 * its preview also waits for the frame and the player to load.
 * @param {import("playwright").Page} page
 * @returns {Promise<{ first: Sample[], clicks: Sample[] }>}
 */
async function useDemos(page) {
  await settle(page);
  const [first, clicks] = /** @type {[Sample[], Sample[]]} */ ([[], []]);
  const frame = await drawnFrame(page);
  await keepTimes(frame);
  const tabs = await page.locator('[aria-label="Demos"] [role="tab"]').all();
  for (const [index, tab] of tabs.entries()) {
    const start = await tab.evaluate((element) => {
      const now = performance.timeOrigin + performance.now();
      /** @type {HTMLElement} */ (element).click();
      return now;
    });
    await page.waitForTimeout(QUIET_MILLISECONDS);
    await drawnFrame(page);
    const { computed, painted } = await takeTimes(frame);
    const demo = await page.title();
    if (index > 0 && !(painted > start)) throw new Error(`${demo} painted no preview.`);
    if (index > 0) first.push({ demo, taken: painted - start, computed: computed - start });
    clicks.push(...(await clickControls(frame)).map((times) => ({ demo, ...times })));
  }
  return { first, clicks };
}

/** @type {(times: number[]) => string} */
const spread = (times) => `${ms(percentile(times, 0.95))} (median ${ms(median(times))})`;

/** @type {(work: string, samples: Sample[], limit: number, bare: number) => import("./run.js").Result} */
function result(work, samples, limit, bare) {
  const over = samples.filter(({ taken }) => taken > limit).toSorted((a, b) => b.taken - a.taken);
  for (const { demo, taken, computed } of over.slice(0, SLOWEST_NAMED))
    console.error(`${work}: ${ms(taken)} in ${demo}, computed in ${ms(computed)}`);
  const taken = samples.map((sample) => sample.taken);
  return {
    work: `${work}, p95 of ${taken.length}`,
    measured: spread(taken),
    baseline: `Until Vaadin's components get it: ${spread(samples.map(({ computed }) => computed))}. A bare grid: ${ms(bare)}`,
    must: `${limit} ms`,
    holds: percentile(taken, 0.95) <= limit,
  };
}

/** @type {import("./run.js").Row} */
export async function previews({ scratch, addOns }) {
  const [first, clicks] = /** @type {[Sample[], Sample[]]} */ ([[], []]);
  for (const [index, addOn] of addOns.entries()) {
    const used = await withWindow([dist, addOn], path.join(scratch, String(index)), useDemos);
    first.push(...used.first);
    clicks.push(...used.clicks);
  }
  const plain = [dist, writeAddOn(path.join(scratch, "plain"))];
  const bare = await withWindow(plain, path.join(scratch, "bare"), async (page) => {
    await settle(page);
    const frame = await drawnFrame(page);
    await frame.waitForFunction(() => customElements.get("vaadin-grid-selection-column") && true);
    return bareGrid(frame);
  });
  return [
    result("A demo's first preview, to its paint", first, 150, bare.drawn),
    result("A click in a preview, to its painted result", clicks, 50, bare.reordered),
  ];
}
