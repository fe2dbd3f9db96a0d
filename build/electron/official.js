import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";

/** A blocked network may swallow requests in place of refusing them. */
const DOWNLOAD_LIMIT_MS = 10 * 60_000;

/**
 * Importing the `electron` package would start a download, so its files are read instead.
 * @param {string} project A folder that has `electron` in its node_modules.
 * @returns {string | undefined} The executable, if it has been downloaded.
 */
export function findOfficial(project) {
  const folder = path.join(project, "node_modules", "electron");
  const pointer = path.join(folder, "path.txt");
  if (!existsSync(pointer)) return undefined;
  const executable = path.join(folder, "dist", readFileSync(pointer, "utf8"));
  return existsSync(executable) ? executable : undefined;
}

/**
 * @param {string} project A folder that has `electron` in its node_modules.
 * @returns {string | undefined} The executable, unless it cannot be downloaded.
 */
export function ensureOfficial(project) {
  if (!findOfficial(project)) {
    console.error("Downloading Electron…");
    const installer = path.join(project, "node_modules", "electron", "install.js");
    const { status, stderr, error } = spawnSync(process.execPath, [installer], {
      encoding: "utf8",
      timeout: DOWNLOAD_LIMIT_MS,
    });
    if (status !== 0)
      console.error(`  ${error?.message ?? /^\w*Error.*/m.exec(stderr)?.[0] ?? stderr}`);
  }
  return findOfficial(project);
}
