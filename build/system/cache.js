import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";

/**
 * A folder for a download, outside any checkout.
 * @param {string} name
 * @returns {string}
 */
export function cacheFolder(name) {
  const { DEMO_BROWSER_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (DEMO_BROWSER_CACHE) return path.resolve(DEMO_BROWSER_CACHE, name);
  const caches =
    process.platform === "darwin"
      ? path.join(os.homedir(), "Library", "Caches")
      : (process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME) ||
        path.join(os.homedir(), ".cache");
  return path.join(caches, "demo-browser", name);
}

/**
 * Makes a folder appear whole or not at all, also when two processes fill it at once.
 * @param {string} folder
 * @param {(scratch: string) => Promise<string>} fill Returns the folder in `scratch` to keep.
 * @returns {Promise<void>}
 */
export async function fillOnce(folder, fill) {
  if (existsSync(folder)) return;
  await fs.mkdir(path.dirname(folder), { recursive: true });
  const scratch = await fs.mkdtemp(`${folder}.partial-`);
  try {
    await fs.rename(await fill(scratch), folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}
