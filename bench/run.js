// Measures each piece of work beside its baseline: `npm run bench -- [ROW…] [--add-on DIR]… [--large DIR] [--earlier DIST]`.
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { parseArgs } from "node:util";
import { runScript, SetupError } from "../build/system/script.js";
import { checking } from "./checking.js";
import { exporting, listing, scaling } from "./command-line.js";
import { editing } from "./editing.js";
import { fidelity } from "./fidelity/row.js";
import { writeAddOn, writeLargeRepository } from "./generate.js";
import { ordinaryJava } from "./java/row.js";
import { launching, starting } from "./launching.js";
import { library } from "./library.js";
import { longFile } from "./long-file.js";
import { againstEarlier } from "./preview-cost.js";
import { previews } from "./previews.js";
import { loading, saving, switching } from "./reading.js";
import { reviewRows } from "./review.js";
import { scripts } from "./scripts.js";

/**
 * @typedef {object} Input
 * @property {string} scratch An empty folder.
 * @property {string} addOn An add-on of the usual size.
 * @property {string[]} addOns That one, and any more that were given.
 * @property {() => string} large A repository with thousands of Java files.
 * @property {string | undefined} earlier The built app of an earlier version.
 *
 * @typedef {object} Result
 * @property {string} work
 * @property {string} measured
 * @property {string} baseline
 * @property {string} must
 * @property {boolean} holds
 *
 * @typedef {(input: Input) => Promise<Result[]>} Row
 */

/** @type {Record<string, Row>} */
const rows = {
  launch: launching,
  start: starting,
  switch: switching,
  long: longFile,
  preview: previews,
  edit: editing,
  earlier: againstEarlier,
  scripts,
  list: listing,
  library,
  scale: scaling,
  save: saving,
  load: loading,
  export: exporting,
  check: checking,
  ...reviewRows,
};

/** @type {Record<string, Row>} */
const named = { ...rows, fidelity, java: ordinaryJava };

await runScript(async (args) => {
  const options = /** @type {const} */ ({
    "add-on": { type: "string", multiple: true },
    large: { type: "string" },
    earlier: { type: "string" },
  });
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const chosen = (positionals.length > 0 ? positionals : Object.keys(rows)).map((name) => {
    if (named[name]) return named[name];
    throw new SetupError(`There is no row "${name}". Rows: ${Object.keys(named).join(", ")}.`);
  });
  /** @type {(folder: string) => string} */
  const given = (folder) => path.resolve(process.env.INIT_CWD ?? ".", folder);
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "demo-browser-bench-")));
  try {
    const [addOn = writeAddOn(path.join(root, "add-on")), ...more] = (values["add-on"] ?? []).map(
      given,
    );
    let largeFolder = values.large && given(values.large);
    const large = () => (largeFolder ??= writeLargeRepository(path.join(root, "large"), 2900));
    const earlier = values.earlier && given(values.earlier);
    console.log(`${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.version}\n`);
    console.log("| Work | Measured | Baseline | Must | Holds |\n| --- | --- | --- | --- | --- |");
    let failures = 0;
    for (const row of chosen) {
      const scratch = fs.mkdtempSync(path.join(root, "row-"));
      const results = await row({ scratch, addOn, addOns: [addOn, ...more], large, earlier });
      for (const { work, measured, baseline, must, holds } of results) {
        console.log(`| ${[work, measured, baseline, must, holds ? "yes" : "NO"].join(" | ")} |`);
        if (!holds) failures++;
      }
    }
    return failures > 0 ? 1 : 0;
  } finally {
    fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
});
