import * as path from "node:path";
import { dist } from "../build/paths.js";
import { clickToPaint, settle, withWindow } from "./electron.js";
import { mb, median, ms, NOISE, percentile, ratio } from "./figures.js";
import { megabytes } from "./library.js";

const ROUNDS = 3;
const SWITCHES = 48;

/**
 * @param {string[]} args
 * @param {string} home
 * @returns {Promise<{ switching: number, memory: number }>}
 */
function readDemos(args, home) {
  return withWindow(args, home, async (page, app) => {
    await settle(page);
    const taken = [];
    for (let index = 1; index <= SWITCHES; index++) {
      taken.push(await clickToPaint(page, "Demos", index));
      await page.waitForTimeout(400);
    }
    return { switching: percentile(taken, 0.95), memory: await megabytes(app) };
  });
}

/** @type {(work: string, figures: number[], unit: (value: number) => string) => import("./run.js").Result} */
function result(work, [now = NaN, before = NaN], unit) {
  return ratio(work, now, ["The earlier build", before], NOISE, unit);
}

/**
 * Switching and memory, by turns with the build that `--earlier` names.
 * @type {import("./run.js").Row}
 */
export async function againstEarlier({ scratch, addOn, earlier }) {
  if (!earlier) return [];
  const [own, other] = [path.join(scratch, "own"), path.join(scratch, "earlier")];
  /** @type {Awaited<ReturnType<typeof readDemos>>[][]} */
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await readDemos([dist, addOn], own), await readDemos([earlier, addOn], other)]);
  /** @type {(figure: "switching" | "memory") => number[]} */
  const medians = (figure) =>
    [0, 1].map((build) => median(rounds.map((round) => round[build]?.[figure] ?? NaN)));
  return [
    result("Switch demo, p95", medians("switching"), ms),
    result(`Memory after ${SWITCHES} switches`, medians("memory"), mb),
  ];
}
