// Bundled into the app as main/launch.js, for `demo-browser open`.
import { existsSync } from "node:fs";
import * as path from "node:path";
import { fileURLToPath } from "node:url";
import { version } from "../node_modules/electron/package.json";
import { ensureOfficial } from "./electron/official.js";
import { openApp } from "./electron/open-app.js";
import { cacheFolder, fillOnce } from "./system/cache.js";
import { npm, runStep } from "./system/run.js";
import { SetupError } from "./system/script.js";

const app = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

/**
 * Electron is no dependency of the installed package: the other commands do not need it, and it
 * downloads into its own folder, which after a global install the user may not write to.
 * @returns {Promise<string>} A folder that has `electron` in its node_modules.
 */
async function projectWithElectron() {
  const checkout = path.dirname(app);
  if (existsSync(path.join(checkout, "node_modules", "electron"))) return checkout;
  const folder = cacheFolder(`electron-${version}`);
  await fillOnce(folder, async (scratch) => {
    await runStep(
      "The app cannot open: npm could not install Electron. Its own message is above.",
      npm("install", `electron@${version}`, "--prefix", scratch, "--no-audit", "--loglevel=error"),
    );
    return scratch;
  });
  return folder;
}

/**
 * Runs the app until it quits, or says why it cannot open.
 * @param {string[]} args
 * @returns {Promise<number>} The exit code.
 */
export async function launchApp(args) {
  try {
    const getOfficial = async () => ensureOfficial(await projectWithElectron());
    return await openApp({ app, args, getOfficial });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    console.error("To read the demos in a browser instead: demo-browser export REPO -o demos.html");
    return 1;
  }
}
