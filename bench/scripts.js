import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { settle, withWindow } from "./electron.js";
import { inTurns, median, ratio } from "./figures.js";
import { blankWindow, markTimes } from "./launching.js";

/** @typedef {import("playwright").Page} Page */

const ROUNDS = 3;
const LATER_STARTS = 7;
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
 * @param {string} folder
 * @param {string} home
 * @returns {Promise<import("./run.js").Result[]>}
 */
async function starting(folder, home) {
  /** @type {(page: Page) => Promise<number>} */
  const agree = async (page) => {
    const offer = await findOffer(page);
    return offer ? untilRunning(page, offer) : NaN;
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
  const [later, blank] = await inTurns(
    LATER_STARTS,
    async () => (await markTimes([dist], home, ["first-demo"]))[0] ?? NaN,
    () => blankWindow(home),
  );
  const name = path.basename(folder);
  /** @type {[string, number]} */
  const baseline = ["A blank window", blank];
  return [
    ratio(`Consent to a working component, packages stored (${name})`, median(stored), baseline, 5),
    ratio(`Launch to the same demo (${name})`, later, baseline, 4),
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
  const work = `A saved script, to its result, slowest of ${ROUNDS}`;
  return ratio(work, Math.max(...taken), ["A blank window", await blankWindow(home)], 2);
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
