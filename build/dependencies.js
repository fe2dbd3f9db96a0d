import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { root } from "./paths.js";
import { npm, runStep } from "./system/run.js";

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/**
 * @param {string} file
 * @returns {Packages}
 */
function packagesIn(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/** @returns {boolean} */
function matchesLockFile() {
  const installed = packagesIn(path.join(root, "node_modules", ".package-lock.json"));
  return Object.entries(packagesIn(path.join(root, "package-lock.json"))).every(
    ([place, { version, optional }]) =>
      place === "" || optional || installed[place]?.version === version,
  );
}

/**
 * Installs the packages of the lock file, unless they are there.
 * @returns {Promise<void>}
 */
export async function ensureDependencies() {
  if (matchesLockFile()) return;
  console.error("Installing dependencies…");
  // `npm install --global GIT_URL` hands its settings down to the build of its temporary clone.
  const here = ["--global=false", "--prefix", root];
  await runStep(
    "npm could not install the dependencies. Its own message is above.",
    npm("ci", ...here, "--include=dev", "--ignore-scripts", "--no-audit", "--loglevel=error"),
  );
}
