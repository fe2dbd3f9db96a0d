import { root } from "../paths.js";
import { ensurePackages, needs } from "../system/packages.js";
import { SetupError } from "../system/script.js";
import { ensureOfficial, findOfficial } from "./official.js";
import { ensureTestRuntime, testRuntime } from "./test-runtime.js";

/**
 * The executable that tests run on: the one named, else the official one, else the test runtime.
 * @returns {Promise<string>}
 */
export async function electronForTests() {
  return process.env.DEMO_BROWSER_ELECTRON || findOfficial(root) || ensureTestRuntime();
}

/**
 * Does every download and installation, so that no test has to.
 * @returns {Promise<string>} The executable.
 */
export async function prepareElectronForTests() {
  await ensurePackages(needs.electron);
  if (!process.env.DEMO_BROWSER_ELECTRON && !(await ensureOfficial(root))) {
    const problem = "The official Electron could not be downloaded from GitHub.";
    if (!testRuntime.runsHere) {
      throw new SetupError(`${problem} Check the connection, or set ELECTRON_MIRROR.`);
    }
    console.error(`${problem} Using the test runtime, Electron ${testRuntime.version}.`);
  }
  return electronForTests();
}
