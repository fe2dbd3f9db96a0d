import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { settle, withWindow } from "./electron.js";
import { median, ms } from "./figures.js";
import { markTimes } from "./launching.js";

/** @typedef {import("playwright").Page} Page */

const ROUNDS = 3;
const LATER_STARTS = 7;
/** A reader looks at a demo before quitting, and only then is its opening kept. */
const LOOK_MILLISECONDS = 1000;
const SPARKLINE = "src/main/resources/META-INF/frontend/stat-card/stat-sparkline.js";
const RUNNING = 'iframe[src*="scripts"][aria-busy="false"]';

/**
 * From a click, or from now, until a frame with scripts has drawn its demo and the window has painted.
 * @param {Page} page
 * @param {import("playwright").Locator} [button]
 * @returns {Promise<number>}
 */
async function untilRunning(page, button) {
  return page.evaluate(
    async ({ running, clicked }) => {
      const [start, before] = [performance.now(), document.querySelector(running)];
      if (clicked instanceof HTMLElement) clicked.click();
      do await new Promise(requestAnimationFrame);
      while (
        [null, before].includes(document.querySelector(running)) &&
        performance.now() < start + 180_000
      );
      await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    { running: RUNNING, clicked: await button?.elementHandle() },
  );
}

/**
 * Selects the first demo that asks for consent.
 * @param {Page} page
 * @returns {Promise<import("playwright").Locator | undefined>} Its button.
 */
async function findOffer(page) {
  const offer = page.getByRole("button", { name: "Run scripts" });
  await settle(page);
  for (const tab of await page.locator('[aria-label="Demos"] [role="tab"]').all()) {
    if (await offer.isVisible()) break;
    await tab.dispatchEvent("click");
    await page.waitForTimeout(400);
  }
  return (await offer.isVisible()) ? offer : undefined;
}

/**
 * From the moment that the window shows the demo's code, which is when it asks for the preview.
 * @param {string} home
 * @returns {Promise<{ drawn: number, answering: number }>}
 */
async function atStart(home) {
  const names = ["first-code", "first-demo", "first-player"];
  const [code = NaN, demo = NaN, player = NaN] = await markTimes(
    [dist],
    home,
    names,
    LOOK_MILLISECONDS,
  );
  return { drawn: demo - code, answering: Math.max(demo, player) - code };
}

/**
 * @param {string} folder
 * @param {string} home
 * @returns {Promise<import("./run.js").Result[]>}
 */
async function starting(folder, home) {
  /** @type {(page: Page) => Promise<number>} */
  const agree = async (page) => {
    const offer = await findOffer(page);
    const taken = offer ? await untilRunning(page, offer) : NaN;
    await page.waitForTimeout(LOOK_MILLISECONDS);
    return taken;
  };
  /** @type {(...parts: string[]) => void} */
  const forget = (...parts) =>
    fs.rmSync(path.join(home, ...parts), { recursive: true, force: true });
  const first = await withWindow([dist, folder], home, agree);
  if (Number.isNaN(first)) return [];
  const stored = [];
  for (let round = 0; round < ROUNDS; round++) {
    forget("scripts.json");
    forget("packages", "v1", "bundles");
    stored.push(await withWindow([dist], home, agree));
  }
  const starts = [];
  for (let round = 0; round < LATER_STARTS; round++) starts.push(await atStart(home));
  const later = starts.map(({ drawn }) => drawn);
  const name = path.basename(folder);
  return [
    {
      work: `Consent to a working component, packages stored, no bundle (${name})`,
      measured: ms(median(stored)),
      baseline: `${ms(first)} with its downloads`,
      must: "3 s",
      holds: median(stored) <= 3000,
    },
    {
      work: `The same demo at a later start (${name})`,
      measured: ms(median(later)),
      baseline: `Until its Java answers too: ${ms(median(starts.map(({ answering }) => answering)))}`,
      must: "500 ms",
      holds: median(later) <= 500,
    },
  ];
}

/**
 * @param {string} example
 * @param {string} home Has consent, and the example's place at a demo with scripts.
 * @returns {Promise<import("./run.js").Result>}
 */
async function saving(example, home) {
  const taken = await withWindow([dist], home, async (page) => {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      await page.waitForSelector(RUNNING);
      await settle(page);
      const shown = untilRunning(page);
      fs.appendFileSync(path.join(example, SPARKLINE), `console.debug(${round});\n`);
      times.push(await shown);
    }
    return times;
  });
  const slowest = Math.max(...taken);
  return {
    work: `A saved script, to its result, slowest of ${ROUNDS}`,
    measured: ms(slowest),
    baseline: "–",
    must: "1 s",
    holds: slowest <= 1000,
  };
}

/**
 * The example, and each given add-on that has scripts. Those download their packages once.
 * @type {import("./run.js").Row}
 */
export async function scripts({ scratch, addOns }) {
  const example = path.join(scratch, "stat-card");
  fs.cpSync(path.join(dist, "examples", "stat-card"), example, { recursive: true });
  const home = path.join(scratch, "home");
  const results = [...(await starting(example, home)), await saving(example, home)];
  for (const [index, folder] of addOns.entries())
    results.push(...(await starting(folder, `${home}-${index}`)));
  return results;
}
