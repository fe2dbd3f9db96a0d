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
 * From the start of the process to the page's own mark. The debugger connects only afterwards.
 * @param {string[]} args
 * @param {string} home
 * @returns {Promise<number>}
 */
export async function launchTime(args, home) {
  const executable = await electronForTests();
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
    const mark = await browser
      .contexts()[0]
      ?.pages()[0]
      ?.waitForFunction(() => {
        const [entry] = performance.getEntriesByName("first-code");
        return entry && performance.timeOrigin + entry.startTime;
      });
    return Number(await mark?.jsonValue()) - start;
  } finally {
    child.kill();
    await exited;
  }
}

/** @type {import("./run.js").Row} */
export async function launching({ scratch, addOn }) {
  const home = path.join(scratch, "app");
  const blankWindow = () => launchTime([BLANK], path.join(scratch, "blank"));
  const [again, blank] = await inTurns(11, () => launchTime([dist, addOn], home), blankWindow);
  const [first, alsoBlank] = await inTurns(
    5,
    () => {
      fs.rmSync(path.join(home, "cache"), { recursive: true, force: true });
      return launchTime([dist, addOn], home);
    },
    blankWindow,
  );
  return [
    {
      work: "Launch to first code",
      measured: `${ms(again)}, ${times(again / blank)}; ${times(first / alsoBlank)} with no start cache`,
      baseline: `Blank window: ${ms(blank)}`,
      must: "1.3×",
      holds: again / blank <= 1.3,
    },
  ];
}
