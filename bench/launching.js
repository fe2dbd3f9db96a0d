import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as path from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright";
import { electronEnvironment, sandboxFlags } from "../build/electron/command.js";
import { electronForTests } from "../build/electron/for-tests.js";
import { dist } from "../build/paths.js";
import { findOnPath } from "../build/system/find-on-path.js";
import { CHROMIUM_NAMES } from "../build/system/packages.js";
import { BLANK } from "./electron.js";
import { inTurns, NOISE, ratio } from "./figures.js";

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
    while (!log.includes("DevTools listening") && child.exitCode === null) await setTimeout(500);
    const browser = await chromium.connectOverCDP(
      /DevTools listening on (\S+)/.exec(log)?.[1] ?? "",
    );
    const [context] = browser.contexts();
    const page = context?.pages()[0] ?? (await context?.waitForEvent("page"));
    const marks = await page?.waitForFunction((wanted) => {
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

/** @type {(build: string, addOn: string, folder: string) => string} */
function exportBy(build, addOn, folder) {
  const file = path.join(folder, "demos.html");
  const command = [path.join(build, "main", "cli.js"), "export", addOn, "-o", file];
  execFileSync(process.execPath, command, {
    env: { ...process.env, DEMO_BROWSER_HOME: folder },
    stdio: "pipe",
  });
  return pathToFileURL(file).href;
}

/**
 * From the start of the page's navigation to its mark. Each visit has a fresh profile, as a new reader has.
 * @param {import("playwright").Browser} browser
 * @param {string} address
 * @returns {Promise<number>}
 */
async function firstPaint(browser, address) {
  const page = await browser.newPage();
  try {
    await page.goto(address);
    const mark = await page.waitForFunction(
      () => performance.getEntriesByName("first-code")[0]?.startTime,
      null,
      { polling: 250 },
    );
    return (await mark.jsonValue()) ?? NaN;
  } finally {
    await page.close();
  }
}

/**
 * Launch, and an export's first paint, by turns with the build that `--earlier` names.
 * @type {import("./run.js").Row}
 */
export async function starting({ scratch, addOn, earlier }) {
  if (!earlier) return [];
  const [own, other] = [path.join(scratch, "own"), path.join(scratch, "earlier")];
  const [launch, earlierLaunch] = await inTurns(
    9,
    () => launchTime([dist, addOn], own),
    () => launchTime([earlier, addOn], other),
  );
  const [page, earlierPage] = [exportBy(dist, addOn, own), exportBy(earlier, addOn, other)];
  const executablePath = findOnPath(...CHROMIUM_NAMES);
  const browser = await chromium.launch(
    executablePath ? { executablePath } : { channel: "chrome" },
  );
  const [paint, earlierPaint] = await inTurns(
    11,
    () => firstPaint(browser, page),
    () => firstPaint(browser, earlierPage),
  ).finally(() => browser.close());
  return [
    ratio("Launch to first code", launch, ["The earlier build", earlierLaunch], NOISE),
    ratio("An export's first paint of code", paint, ["The earlier build", earlierPaint], NOISE),
  ];
}
