import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { BLANK, clickToPaint, oneFrame, settle, withWindow } from "./electron.js";
import { mb, NOISE, percentile, ratio } from "./figures.js";
import { numbered, writeAddOn } from "./generate.js";

const ADD_ONS = 40;
const SWITCHES = 500;
/** A pause gives V8 the chance to collect garbage. */
const IDLE_MILLISECONDS = 15_000;

/**
 * All of the app's processes. On Linux, memory that they share counts once.
 * @param {import("playwright").ElectronApplication} app
 * @returns {Promise<number>}
 */
export async function megabytes(app) {
  await (await app.firstWindow()).waitForTimeout(IDLE_MILLISECONDS);
  const metrics = await app.evaluate((electron) => electron.app.getAppMetrics());
  const kilobytes = metrics.map(({ pid, memory }) =>
    process.platform === "linux"
      ? Number(/^Pss: +(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))?.[1])
      : memory.workingSetSize,
  );
  return Math.round(kilobytes.reduce((sum, size) => sum + size) / 1024);
}

/**
 * Every twelfth switch or so goes to another add-on, so that all of them are read.
 * @param {import("playwright").Page} page
 * @returns {Promise<void>}
 */
async function switchAround(page) {
  for (let addOn = 0; addOn < ADD_ONS; addOn++) {
    const row = page.locator('[role="treeitem"][aria-level="1"]').nth(addOn);
    await row.dispatchEvent("click");
    await page.waitForFunction(
      (name) => document.title.includes(` ${name} `),
      await row.getAttribute("aria-label"),
    );
    for (let demo = 1; demo < SWITCHES / ADD_ONS; demo++) {
      await clickToPaint(page, "Demos", demo);
    }
  }
}

/**
 * @param {import("playwright").Page} page
 * @returns {Promise<number[]>} For each key, the time until its hits have been painted.
 */
async function keystrokes(page) {
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("option").first().waitFor();
  await page.getByText("Still reading").waitFor({ state: "hidden" });
  return page.evaluate(async () => {
    const field = /** @type {HTMLInputElement} */ (document.querySelector("dialog input"));
    const taken = [];
    for (const query of ["demo12", "setMaxLength(28", "Section 8 of Demo16"]) {
      for (let length = 1; length <= query.length; length++) {
        const before = document.querySelector('[role="option"]');
        const start = performance.now();
        field.value = query.slice(0, length);
        field.dispatchEvent(new InputEvent("input", { bubbles: true }));
        while (document.querySelector('[role="option"]') === before)
          await new Promise(requestAnimationFrame);
        await new Promise((resolve) => setTimeout(resolve));
        taken.push(performance.now() - start);
        await new Promise((resolve) => setTimeout(resolve, 80));
      }
    }
    return taken;
  });
}

/** @type {import("./run.js").Row} */
export async function library({ scratch }) {
  const home = path.join(scratch, "home");
  const folders = numbered(ADD_ONS, (n) => writeAddOn(path.join(scratch, `add-on-${n + 10}`)));
  await withWindow([dist], home, async (page) => {
    await page.getByRole("textbox").waitFor();
    for (const input of folders)
      await page.evaluate(`demoBrowser.call("repository.open", ${JSON.stringify({ input })})`);
  });
  const blank = await withWindow([BLANK], path.join(scratch, "blank"), (_, app) => megabytes(app));
  return withWindow([dist, folders.at(-1) ?? ""], home, async (page, app) => {
    await settle(page);
    const round = async () => {
      await switchAround(page);
      return megabytes(app);
    };
    const [first, second, third] = [await round(), await round(), await round()];
    const earlier = Math.max(first, second);
    const key = percentile(await keystrokes(page), 0.95);
    const memory = `Memory, ${ADD_ONS} add-ons, ${SWITCHES} switches`;
    return [
      ratio(memory, earlier, ["A blank window", blank], 2, mb),
      ratio("The same after a third round", third, ["The first two", earlier], NOISE, mb),
      ratio(`Search ${ADD_ONS} add-ons, a key, p95`, key, await oneFrame(page), 3),
    ];
  });
}
