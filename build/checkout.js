import * as path from "node:path";
import { ensureDependencies } from "./dependencies.js";
import { root } from "./paths.js";
import { runStep } from "./system/run.js";

/**
 * Takes a fresh or changed checkout to a built app.
 * @returns {Promise<void>}
 */
export async function installAndBuild() {
  await ensureDependencies();
  console.error("Building…");
  await runStep("The build failed.", [process.execPath, path.join(root, "build", "build.js")]);
}
