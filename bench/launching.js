import { spawn } from "node:child_process";
import { once } from "node:events";
import * as path from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright";
import { electronEnvironment, sandboxFlags } from "../build/electron/command.js";
import { electronForTests } from "../build/electron/for-tests.js";
import { dist } from "../build/paths.js";
import { BLANK } from "./electron.js";
import { inTurns, ratio } from "./figures.js";

/**
 * From the start of the process to the page's own marks. The debugger connects only after 2 s.
 * @param {string[]} args
 * @param {string} home
 * @param {string[]} names
 * @returns {Promise<number[]>}
 */
export async function markTimes(args, home, names) {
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
    return seen.map((time) => time - start);
  } finally {
    child.kill();
    await exited;
  }
}

/** @type {(args: string[], home: string) => Promise<number>} */
export const launchTime = async (args, home) =>
  (await markTimes(args, home, ["first-code"]))[0] ?? NaN;

/** @type {(scratch: string) => Promise<number>} */
export const blankWindow = (scratch) => launchTime([BLANK], path.join(scratch, "blank"));

/** @type {import("./run.js").Row} */
export async function launching({ scratch, addOn }) {
  const [launch, blank] = await inTurns(
    11,
    () => launchTime([dist, addOn], path.join(scratch, "app")),
    () => blankWindow(scratch),
  );
  return [ratio("Launch to first code", launch, ["A blank window", blank], 1.35)];
}
