import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { settle, withWindow } from "./electron.js";
import { median, NOISE, ratio } from "./figures.js";

/** @typedef {import("playwright").Frame} Frame */

const CONTROLS = "vaadin-button, vaadin-checkbox, vaadin-radio-button, vaadin-grid-sorter";
const CLICKS_PER_DEMO = 4;
/** An answer is whole once the frame has been sent nothing for this long. */
const QUIET_MILLISECONDS = 350;
const ROUNDS = 2;

/**
 * Has the frame note when it is clicked, and when it has painted a change.
 * @param {Frame} frame
 * @returns {Promise<void>}
 */
export function keepTimes(frame) {
  return frame.evaluate(() => {
    const paint = () => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => performance.mark("painted");
      port2.postMessage(null);
    };
    // The frame applies changes as they come, but puts off a start, and what follows it, by one timer.
    let started = Promise.resolve();
    addEventListener("message", ({ data: { kind, changes } }) => {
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
 * @returns {Promise<{ clicked: number, painted: number }>} By the wall clock; NaN if it did not happen.
 */
export function takeTimes(frame) {
  return frame.evaluate(async (quiet) => {
    /** @type {(name: string) => number} */
    const timeOf = (name) =>
      performance.timeOrigin + (performance.getEntriesByName(name).at(-1)?.startTime ?? NaN);
    let painted = NaN;
    for (let round = 0; round < 10; round++) {
      await new Promise((resolve) => setTimeout(resolve, quiet));
      if (Object.is(painted, (painted = timeOf("painted")))) break;
    }
    const times = { clicked: timeOf("clicked"), painted };
    performance.clearMarks();
    return times;
  }, QUIET_MILLISECONDS);
}

/**
 * @param {Frame} frame
 * @returns {Promise<number[]>} For each click that changed something.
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
 * @param {import("playwright").Page} page
 * @returns {Promise<Frame>}
 */
export async function drawnFrame(page) {
  const element = await page.waitForSelector('iframe[aria-busy="false"]', { state: "attached" });
  const frame = await element.contentFrame();
  if (!frame) throw new Error("The preview has no frame.");
  return frame;
}

/**
 * Opens each demo for the first time. The one that the window starts with is only clicked in, since
 * its preview also waits for the frame and the player to load.
 * @param {import("playwright").Page} page
 * @returns {Promise<{ first: number[], clicks: number[] }>}
 */
async function useDemos(page) {
  await settle(page);
  const [first, clicks] = /** @type {[number[], number[]]} */ ([[], []]);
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
    const { painted } = await takeTimes(frame);
    const demo = await page.title();
    if (index > 0 && !(painted > start)) throw new Error(`${demo} painted no preview.`);
    if (index > 0) first.push(painted - start);
    clicks.push(...(await clickControls(frame)));
  }
  return { first, clicks };
}

/**
 * A first preview and a click, by turns with the build that `--earlier` names.
 * @type {import("./run.js").Row}
 */
export async function previews({ scratch, addOns, earlier }) {
  if (!earlier) return [];
  /** @type {Awaited<ReturnType<typeof useDemos>>[][]} */
  const rounds = [];
  for (const addOn of addOns.flatMap((folder) => Array(ROUNDS).fill(folder))) {
    /** @type {(build: string) => ReturnType<typeof useDemos>} */
    const use = (build) =>
      withWindow([build, addOn], fs.mkdtempSync(path.join(scratch, "home-")), useDemos);
    rounds.push([await use(dist), await use(earlier)]);
  }
  /** @type {(work: string, kind: "first" | "clicks") => import("./run.js").Result} */
  const result = (work, kind) => {
    const [now = NaN, before = NaN] = [0, 1].map((build) =>
      median(rounds.flatMap((round) => round[build]?.[kind] ?? [])),
    );
    return ratio(work, now, ["The earlier build", before], NOISE);
  };
  return [
    result("A demo's first preview, to its paint", "first"),
    result("A click in a preview, to its painted result", "clicks"),
  ];
}
