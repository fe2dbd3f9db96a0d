import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";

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
 * Electron's download uses a proxy only when asked to, and knows nothing of npm's own settings.
 * @param {NodeJS.ProcessEnv} env
 * @returns {NodeJS.ProcessEnv}
 */
function withProxy(env) {
  const http = env.http_proxy || env.HTTP_PROXY || env.npm_config_proxy;
  const https = env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || http;
  if (!https) return env;
  return {
    ...env,
    ELECTRON_GET_USE_PROXY: "1",
    http_proxy: http,
    https_proxy: https,
    no_proxy: env.no_proxy || env.NO_PROXY || env.npm_config_noproxy,
  };
}

/**
 * @param {string} project A folder that has `electron` in its node_modules.
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<string | undefined>} The executable, unless it cannot be downloaded.
 */
export async function ensureOfficial(project, env = process.env) {
  if (!findOfficial(project)) {
    console.error("Downloading Electron…");
    const installer = path.join(project, "node_modules", "electron", "install.js");
    const options = { env: withProxy(env), timeout: DOWNLOAD_LIMIT_MS };
    await promisify(execFile)(process.execPath, [installer], options).catch(
      (/** @type {Error & { killed?: boolean }} */ { message, killed }) => {
        const cause = killed ? "It took too long." : /^\w*Error.*/m.exec(message)?.[0];
        console.error(`  ${cause ?? message}`);
      },
    );
  }
  return findOfficial(project);
}
