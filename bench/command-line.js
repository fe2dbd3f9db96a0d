import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { dist, root } from "../build/paths.js";
import { inTurns, mb, median, ms, ratio, times } from "./figures.js";
import { numbered, viewClass, write, writeTabs, writeLargeRepository } from "./generate.js";

export const CLI = path.join(dist, "main", "cli.js");
const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

/**
 * @param {string} home
 * @param {string[]} args
 * @returns {{ time: number, memory: number }}
 */
export function runNode(home, ...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    env: { ...process.env, DEMO_BROWSER_HOME: home },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { time: performance.now() - start, memory: Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) };
}

/**
 * Reading an add-on from nothing, as a baseline for work on it.
 * @param {string} home
 * @param {string} addOn
 * @returns {[string, number]}
 */
export function listBaseline(home, addOn) {
  return ["`list`", median(numbered(5, () => runNode(home, CLI, "list", addOn).time))];
}

/** @type {import("./run.js").Row} */
export async function listing({ scratch, large }) {
  const folder = large();
  const [list, read] = await inTurns(
    7,
    (round) => runNode(path.join(scratch, String(round)), CLI, "list", folder).time,
    () => runNode(scratch, path.join(root, "bench", "read-java-files.js"), folder).time,
  );
  return [ratio("`list` on a large repository", list, ["Reading its Java", read], 3.5)];
}

/** @type {import("./run.js").Row} */
export async function scaling({ scratch }) {
  /** @type {(count: number) => string[]} */
  const files = (count) => [
    "list",
    writeLargeRepository(path.join(scratch, `files-${count}`), count),
  ];
  /** @type {(count: number) => string[]} */
  const lines = (count) => {
    write(scratch, `Lines${count}.java`, viewClass(`Lines${count}`, count / 10));
    return ["show", path.join(scratch, `Lines${count}.java`)];
  };
  const sizes = {
    "`list`, 29,000 files for 2,900": [files(29_000), files(2900)],
    "`show`, 100,000 lines for 10,000": [lines(100_000), lines(10_000)],
  };
  const results = [];
  for (const [work, [tenfold = [], usual = []]] of Object.entries(sizes)) {
    /** @type {(args: string[]) => { time: number, memory: number }} */
    const run = (args) => runNode(scratch, CLI, ...args);
    const [slow, quick] = await inTurns(
      3,
      () => run(tenfold).time,
      () => run(usual).time,
    );
    const memory = run(tenfold).memory / run(usual).memory;
    results.push({
      work,
      measured: `${times(slow / quick)} the time, ${times(memory)} the memory`,
      baseline: ms(quick),
      must: "12×",
      holds: Math.max(slow / quick, memory) <= 12,
    });
  }
  return results;
}

/** @type {import("./run.js").Row} */
export async function exporting({ scratch, addOn }) {
  const file = path.join(scratch, "demos.html");
  /** @type {(folder: string) => number} */
  const exportTime = (folder) => runNode(scratch, CLI, "export", folder, "-o", file).time;
  /** @type {(folder: string) => number} */
  const pageSize = (folder) => {
    exportTime(folder);
    return fs.statSync(file).size / 1e6;
  };
  const [one = "", hundred = "", thousand = ""] = [1, 100, 1000].map((count) =>
    writeTabs(path.join(scratch, `tabs-${count}`), count),
  );
  const [slow, quick] = await inTurns(
    3,
    () => exportTime(thousand),
    () => exportTime(hundred),
  );
  const empty = pageSize(one);
  return [
    ratio("Export an add-on", exportTime(addOn), listBaseline(scratch, addOn), 8),
    ratio("Export 1,000 tabbed demos", slow, ["100 demos", quick], 12),
    ratio(
      "Their data",
      pageSize(thousand) - empty,
      ["100 demos", pageSize(hundred) - empty],
      12,
      mb,
    ),
  ];
}
