// Fires every listener of every demo, and counts those that run to their end: `node bench/survey.js FOLDER… [--details]`.
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { root } from "../build/paths.js";
import { runScript, SetupError } from "../build/system/script.js";
import { bundleEntry } from "./engine-entry.js";

await runScript(async (args) => {
  const options = /** @type {const} */ ({ details: { type: "boolean" } });
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const missing = positionals.find((folder) => !fs.existsSync(folder));
  if (positionals.length === 0 || missing !== undefined) {
    const cause = missing === undefined ? "" : `There is no folder ${missing}. `;
    throw new SetupError(`${cause}Give the folders of repositories: node bench/survey.js FOLDER…`);
  }
  const outDir = fs.mkdtempSync(path.join(os.tmpdir(), "demo-browser-survey-"));
  try {
    const file = await bundleEntry("bench/survey/report.ts", outDir);
    /** @type {typeof import("./survey/report.ts")} */
    const { report } = await import(pathToFileURL(file).href);
    const folders = positionals.map((folder) => path.resolve(folder));
    return (await report(folders, path.join(root, "node_modules"), values.details ?? false))
      ? 0
      : 1;
  } finally {
    fs.rmSync(outDir, { recursive: true, force: true });
  }
});
