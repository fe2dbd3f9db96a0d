// `npm start`: installs, builds and opens the app, or else ends with the demos in one HTML file.
import { readdirSync } from "node:fs";
import * as path from "node:path";
import { parseArgs } from "node:util";
import { installAndBuild } from "./checkout.js";
import { ensureOfficial } from "./electron/official.js";
import { openApp } from "./electron/open-app.js";
import { dist, root } from "./paths.js";
import { openInBrowser } from "./system/browser.js";
import { run } from "./system/run.js";
import { runScript, SetupError } from "./system/script.js";

const USAGE = "Usage: npm start -- [REPO] [--ref REF] [--offline] [--test-runtime]";

/**
 * @param {string[]} args
 * @returns {string[]} The arguments with which `demo-browser export` reads the same demos.
 */
function exportArguments(args) {
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ref: { type: "string" },
      offline: { type: "boolean" },
      "test-runtime": { type: "boolean" },
    },
  });
  return [
    ...(positionals.length > 0 ? positionals : examples()),
    ...(values.ref ? [`--ref=${values.ref}`] : []),
    ...(values.offline ? ["--offline"] : []),
  ];
}

/** @returns {string[]} */
function examples() {
  const folder = path.join(root, "examples");
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => path.join(folder, entry.name));
}

/**
 * @param {string[]} args
 * @returns {Promise<number>}
 */
async function exportInstead(args) {
  console.error("\nWriting the demos to one page instead, which any browser opens…");
  const file = path.join(root, "demos.html");
  const cli = path.join(dist, "main", "cli.js");
  const code = await run([process.execPath, cli, "export", ...args, "-o", file], {
    stdio: ["inherit", "ignore", "inherit"],
  });
  if (code !== 0) return code;
  console.log(file);
  openInBrowser(file);
  return 0;
}

await runScript(async (args) => {
  let forExport;
  try {
    forExport = exportArguments(args);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    console.error(`${error.message.split(". ")[0]}.\n${USAGE}`);
    return 2;
  }
  await installAndBuild();
  // npm runs scripts in the checkout, but a relative REPO starts where the user is.
  process.chdir(process.env.INIT_CWD ?? ".");
  try {
    return await openApp({ app: dist, args, getOfficial: () => ensureOfficial(root) });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    return exportInstead(forExport);
  }
});
