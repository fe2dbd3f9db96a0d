// Builds the app: `node build/build.js` for all of it, or with the names of parts for those alone.
import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { bundlePart } from "./bundle/bundle-part.js";
import { writeLicences } from "./bundle/licences.js";
import { parts } from "./bundle/parts.js";
import { writeStaticFiles } from "./bundle/static-files.js";
import { dist } from "./paths.js";
import { runScript, SetupError } from "./system/script.js";

/**
 * The folder can be any that DEMO_BROWSER_DIST names, so only an earlier build is removed.
 * @returns {Promise<void>}
 */
async function removeEarlierBuild() {
  if (!existsSync(dist) || (await fs.readdir(dist)).length === 0) return;
  if (!existsSync(path.join(dist, "main", "tree-sitter-java.wasm"))) {
    throw new SetupError(`${dist} holds files that are not a build. Empty it or name another.`);
  }
  await fs.rm(dist, { recursive: true });
}

await runScript(async (names) => {
  const unknown = names.find((name) => !Object.hasOwn(parts, name));
  if (unknown !== undefined) {
    throw new SetupError(`There is no part "${unknown}". Parts: ${Object.keys(parts).join(", ")}.`);
  }
  const isWhole = names.length === 0;
  // A caller's NODE_ENV, such as a test runner's, would select the libraries' development builds.
  process.env.NODE_ENV = "production";

  if (isWhole) await removeEarlierBuild();
  await writeStaticFiles();
  const chosen = Object.entries(parts).filter(([name]) => isWhole || names.includes(name));
  const licences = await Promise.all(chosen.map(([, part]) => bundlePart(part)));
  if (isWhole) await writeLicences(licences.flat());
  return 0;
});
