import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as path from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright";
import { electronEnvironment, sandboxFlags } from "../build/electron/command.js";
import { electronForTests } from "../build/electron/for-tests.js";
import { dist } from "../build/paths.js";
import { BLANK } from "./electron.js";
import { inTurns, ms, times } from "./figures.js";

/**
 * From the start of the process to the page's own marks. The debugger connects only after 2 s.
 * @param {string[]} args
 * @param {string} home
 * @param {string[]} names
 * @param {number} [stay] How long the window stays open after the last of them.
 * @returns {Promise<number[]>}
 */
export async function markTimes(args, home, names, stay = 0) {
  const executable = await electronForTests();
  // The last run's helper processes end a moment after it.
  await setTimeout(300);
  const start = Date.now();
  const child = spawn(executable, [...sandboxFlags, "--remote-debugging-port=0", ...args], {
    env: electronEnvironment({ DEMO_BROWSER_HOME: home }),
  });
  const exited = once(child, "exit");
  let log = "";
  child.stderr.on("data", (text) => (log += String(text)));
  try {
    await setTimeout(2000);
    const browser = await chromium.connectOverCDP(
      /DevTools listening on (\S+)/.exec(log)?.[1] ?? "",
    );
    const marks = await browser
      .contexts()[0]
      ?.pages()[0]
      ?.waitForFunction((wanted) => {
        const found = wanted.flatMap((name) => performance.getEntriesByName(name).slice(0, 1));
        if (found.length < wanted.length) return null;
        return found.map(({ startTime }) => performance.timeOrigin + startTime);
      }, names);
    const seen = (await marks?.jsonValue()) ?? [];
    await setTimeout(stay);
    return seen.map((time) => time - start);
  } finally {
    child.kill();
    await exited;
  }
}

/** @type {(args: string[], home: string) => Promise<number>} */
export const launchTime = async (args, home) =>
  (await markTimes(args, home, ["first-code"]))[0] ?? NaN;

/** @type {(work: string, time: number, blank: number, limit: number) => import("./run.js").Result} */
const judged = (work, time, blank, limit) => ({
  work,
  measured: `${ms(time)}, ${times(time / blank)}`,
  baseline: `Blank window: ${ms(blank)}`,
  must: `${limit}×`,
  holds: time / blank <= limit,
});

/** @type {import("./run.js").Row} */
export async function launching({ scratch, addOn }) {
  const home = path.join(scratch, "app");
  const blankWindow = () => launchTime([BLANK], path.join(scratch, "blank"));
  const [again, blank] = await inTurns(11, () => launchTime([dist, addOn], home), blankWindow);
  const [first, alsoBlank] = await inTurns(
    11,
    () => {
      fs.rmSync(path.join(home, "cache"), { recursive: true, force: true });
      return launchTime([dist, addOn], home);
    },
    blankWindow,
  );
  return [
    judged("Launch to first code", again, blank, 1.2),
    judged("The same with no start cache", first, alsoBlank, 1.35),
  ];
}
