import * as fs from "node:fs";
import * as path from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../build/paths.js";
import { settle, withWindow } from "./electron.js";
import { inTurns, mb, ratio } from "./figures.js";
import { drawnFrame, keepTimes, takeTimes } from "./previews.js";

/** The editor's pause after a key, which is no part of what is measured. */
const PAUSE_MILLISECONDS = 250;
const ROUNDS = 9;

/**
 * @param {import("playwright").Page} page
 * @returns {Promise<[number, number]>} From the pause after a key, and from Reset, to the paint.
 */
async function editAndReset(page) {
  await settle(page);
  const frame = await drawnFrame(page);
  await keepTimes(frame);
  await page.getByRole("button", { name: "Edit", exact: true }).click();
  const editor = page.locator(".cm-content");
  await editor.press("ControlOrMeta+End");
  await page.evaluate(() => {
    for (const event of ["input", "click"])
      addEventListener(event, () => performance.mark("asked"), { capture: true });
  });
  /** @type {(ask: () => Promise<void>) => Promise<number>} */
  const time = async (ask) => {
    await ask();
    await page.waitForTimeout(1500);
    const asked = await page.evaluate(
      () =>
        performance.timeOrigin + (performance.getEntriesByName("asked").at(-1)?.startTime ?? NaN),
    );
    return (await takeTimes(frame)).painted - asked;
  };
  return inTurns(
    ROUNDS,
    async () => (await time(() => editor.press("Space"))) - PAUSE_MILLISECONDS,
    () => time(() => page.getByRole("button", { name: "Reset" }).click()),
  );
}

/**
 * An edit beside a Reset of the same demo, and what the editor adds to an export.
 * @type {import("./run.js").Row}
 */
export async function editing({ scratch, addOns }) {
  const results = [];
  for (const addOn of addOns) {
    const home = fs.mkdtempSync(path.join(scratch, "home-"));
    const [edit, reset] = await withWindow([dist, addOn], home, editAndReset);
    const work = `From the pause after a key to the new preview, in ${path.basename(addOn)}`;
    results.push(ratio(work, edit, ["Reset", reset], 1.5));
  }
  const script = fs.readFileSync(path.join(dist, "renderer", "editor.js"));
  const size = gzipSync(script).toString("base64").length / 1e6;
  return [...results, ratio("The editor in an export", size, ["What editing may add", 1], 1, mb)];
}
